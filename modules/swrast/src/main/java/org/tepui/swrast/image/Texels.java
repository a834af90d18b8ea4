package org.tepui.swrast.image;

import java.util.List;
import org.tepui.api.pipe.Image;

/**
 * The images of a texture in one array, so that each lane can pick its own level and face.
 *
 * @param offsets where each image starts
 */
public record Texels(int[] words, int[] offsets) {
  /** Gathers the images into one array unless they are already, and brings them up to date. */
  public static synchronized Texels of(List<Image> images) {
    if (!areTogether(images)) {
      bringTogether(images);
    }
    int[] offsets = new int[images.size()];
    for (int i = 0; i < offsets.length; i++) {
      SoftImage image = (SoftImage) images.get(i);
      image.publish();
      offsets[i] = image.rows().offset();
    }
    return new Texels(((SoftImage) images.get(0)).rows().words(), offsets);
  }

  private static boolean areTogether(List<Image> images) {
    int[] words = ((SoftImage) images.get(0)).rows().words();
    for (Image image : images) {
      SoftImage.Rows rows = ((SoftImage) image).existingRows();
      if (rows == null || rows.words() != words) {
        return false;
      }
    }
    return true;
  }

  private static void bringTogether(List<Image> images) {
    int size = 0;
    for (Image image : images) {
      size += ((SoftImage) image).size();
    }
    int[] words = new int[size];
    int offset = 0;
    for (Image image : images) {
      ((SoftImage) image).moveRows(new SoftImage.Rows(words, offset));
      offset += ((SoftImage) image).size();
    }
  }
}
