package org.tepui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Tolerance;

/** The report in Chromium, from a file, under a real pointer and keyboard. */
@Tag("peers")
class PageTest {
  private static final int WIDTH = 40;
  private static final int HEIGHT = 30;
  private static final int BLUE = 0x204080;
  private static final int ORANGE = 0xF08010;

  @TempDir static Path folder;
  private static Browser browser;

  private final Frame first = plain();
  private final Frame second = plain();

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageRaisedNothingAndFetchedNothing() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.evaluate("performance.getEntriesByType('resource').length")).isEqualTo(0L);
  }

  @Test
  void valuesUnderThePointerAreExactWhateverTheAlpha() throws IOException {
    first.colors()[at(5, 7)] = 0x01C86432;
    second.colors()[at(5, 7)] = 0x00C96420;
    second.depths()[at(5, 7)] = 0xC0000100;
    second.stencils()[at(5, 7)] = 255;
    second.colors()[at(0, 29)] = 0;
    open(report());
    uncoverTheFirst();
    assertThat(browser.text("#place")).isEqualTo("0,29");

    pointAt(5, 7).perform();
    assertThat(browser.text("#place")).isEqualTo("5,7");
    assertThat(browser.text("#values"))
        .isEqualTo(
            "#c86432 #c96420 red 200 201 +1 green 100 100 blue 50 32 −18 alpha 1 0 −1"
                + " depth 0.500000000 0.750000060 +0.250000060 stencil 0 255 +255");
    assertThat(shown(browser.screenshot("values"), 5, 7)).isEqualTo(0xC86432);
  }

  @Test
  void theDividerUncoversEitherPicture() throws IOException {
    Arrays.fill(second.colors(), 0xFF000000 | ORANGE);
    open(report());
    assertThat(acrossTheMiddle("slider")).containsExactly(BLUE, BLUE, ORANGE, ORANGE);

    browser.actions().dragAndDropBy(browser.find("#divider"), -10 * scale(), 0).perform();
    assertThat(acrossTheMiddle("slider-dragged")).containsExactly(BLUE, ORANGE, ORANGE, ORANGE);

    browser.press(Keys.END);
    assertThat(acrossTheMiddle("slider-at-end")).containsOnly(BLUE);
  }

  @Test
  void theDividerStartsAmongThePixelsThatDiffer() throws IOException {
    IntStream.range(2, 8).forEach(x -> second.colors()[at(x, 15)] = 0xFF000000 | ORANGE);
    open(report());

    Frame screen = browser.screenshot("slider-at-start");
    assertThat(List.of(shown(screen, 3, 15), shown(screen, 6, 15))).containsExactly(BLUE, ORANGE);
  }

  @Test
  void sideBySideShowsOnePixelInBothPanes() throws IOException {
    Arrays.fill(second.colors(), 0xFF000000 | ORANGE);
    open(report());
    browser.find("label:has([value=both])").click();
    assertThat(acrossTheMiddle("side-by-side")).containsExactly(BLUE, BLUE, ORANGE, ORANGE);

    int quarter = browser.find("#canvas").getRect().width / 4;
    for (int pane : new int[] {-quarter, quarter}) {
      browser
          .actions()
          .moveToElement(browser.find("#canvas"), pane + scale() / 2, scale() / 2)
          .perform();
      assertThat(browser.text("#place")).isEqualTo("20,14");
    }
  }

  @Test
  void theDifferenceTellsWhatCountsFromWhatIsTolerated() throws IOException {
    second.colors()[at(3, 3)] += 5;
    second.colors()[at(6, 3)] += 4;
    open(report());
    browser.press("3");

    Frame screen = browser.screenshot("difference");
    assertThat(List.of(shown(screen, 3, 3), shown(screen, 6, 3), shown(screen, 9, 3)))
        .containsExactly(0xFF3030, 0x27405E, 0x101010);
    assertThat(browser.text("label:has([value=colour])")).isEqualTo("Colour1");
  }

  @Test
  void itOpensOnTheBufferThatDiffersAndGivesEachStencilValueAColour() throws IOException {
    IntStream.range(0, 8).forEach(x -> first.stencils()[at(x, 10)] = x);
    open(report());

    assertThat(browser.find("[value=stencil]").isSelected()).isTrue();
    assertThat(browser.text("#legend")).isEqualTo("0 1 2 3 4 5 6 7");
    uncoverTheFirst();
    Frame screen = browser.screenshot("stencil");
    assertThat(IntStream.range(0, 8).map(x -> shown(screen, x, 10))).doesNotHaveDuplicates();
  }

  @Test
  void depthsSpreadOverTheGreysHoweverCloseTheyAre() throws IOException {
    first.depths()[at(2, 2)] = 0x80000100;
    first.depths()[at(4, 2)] = 0xFFFFFFFF;
    open(report());
    browser.press("d");
    uncoverTheFirst();

    Frame screen = browser.screenshot("depth");
    assertThat(List.of(shown(screen, 0, 2), shown(screen, 2, 2), shown(screen, 4, 2)))
        .containsExactly(0xFFFFFF, 0x373737, 0x101218);
    assertThat(browser.text("#legend")).isEqualTo("0.500000000 0.500000060 1.000000000");
  }

  @Test
  void theWheelZoomsAboutThePointerAndDraggingPans() throws IOException {
    open(report());
    int fitted = scale();
    var origin = ScrollOrigin.fromViewport(onScreen(8, 20).x, onScreen(8, 20).y);
    pointAt(8, 20).scrollFromOrigin(origin, 0, -240).perform();
    browser.screenshot("zoomed");
    assertThat(scale()).isEqualTo(2 * fitted);
    assertThat(browser.text("#place")).isEqualTo("8,20");

    int threePixels = 3 * scale();
    browser
        .actions()
        .clickAndHold()
        .moveByOffset(threePixels, 0)
        .release()
        .moveByOffset(-threePixels, 0)
        .perform();
    assertThat(browser.text("#place")).isEqualTo("5,20");

    browser.find("#fit").click();
    assertThat(scale()).isEqualTo(fitted);
  }

  @Test
  void aClickKeepsAPixelWhenThePointerLeaves() throws IOException {
    open(report());
    pointAt(33, 4).click().moveToElement(browser.find("h1")).perform();

    assertThat(browser.text("#place")).isEqualTo("33,4");
  }

  @Test
  void theKeyboardAloneReachesEveryDifferenceAndEveryPixel() throws IOException {
    second.colors()[at(30, 20)] = 0;
    second.colors()[at(2, 1)] = 0;
    open(report());

    browser.press("n");
    assertThat(browser.text("#place")).isEqualTo("2,1");
    browser.press("n");
    assertThat(browser.text("#place")).isEqualTo("30,20");
    browser.press("p", "0", "+");
    assertThat(browser.text("#place")).isEqualTo("2,1");

    for (int i = 0; i < 10 && !browser.focused().equals(browser.find("#canvas")); i++) {
      browser.press(Keys.TAB);
    }
    browser.press(Keys.RIGHT, Keys.DOWN, Keys.DOWN);
    browser.actions().keyDown(Keys.SHIFT).sendKeys(Keys.UP).keyUp(Keys.SHIFT).perform();
    assertThat(browser.text("#place")).isEqualTo("3,10");
    browser.press(Keys.TAB, Keys.END, Keys.LEFT);
    assertThat(browser.focused().getDomAttribute("aria-valuenow")).isEqualTo("98");
  }

  @Test
  void aBufferThatOneSideLacksIsShownAloneAndOneThatBothLackIsOff() throws IOException {
    var picture = new Frame(WIDTH, HEIGHT, first.colors());
    var frame = new Frame(WIDTH, HEIGHT, second.colors(), new int[0], second.stencils());
    open(
        new HtmlReport(
            "Alone", "expected", "actual", new Difference(picture, frame, Tolerance.EXACT)));
    browser.press("s", "d");

    assertThat(browser.find("[value=stencil]").isSelected()).isTrue();
    assertThat(browser.find("#divider").isDisplayed()).isFalse();
    assertThat(browser.text("#stage")).isEqualTo("actual");
    assertThat(browser.text("#values")).endsWith("depth – – stencil – 0");
    assertThat(browser.find("#history").isDisplayed()).isFalse();
  }

  @Test
  void theMarkedCallIsInView() throws IOException {
    open(
        report()
            .calls(
                IntStream.range(0, 400)
                    .mapToObj(i -> new Call(i, "glFlush()", i == 250, i == 250 ? "Here" : ""))
                    .toList()));

    Rectangle list = browser.find("#calls").getRect();
    assertThat(browser.find("[aria-current=true]").getRect().y)
        .isBetween(list.y, list.y + list.height);
    assertThat(browser.text("[aria-current=true]")).isEqualTo("250 glFlush() Here");
  }

  @Test
  void aProgramsTextStaysText() throws IOException {
    String text = "</title></script><!--<b class=\"made\">a && b</b> &lt; {{script}} '";
    open(
        new HtmlReport(text, text, text, new Difference(first, second, Tolerance.EXACT))
            .summary(text)
            .fact(text, text)
            .calls(List.of(new Call(1, text + "\n\n  " + text, true, text))));
    browser.find("summary").click();

    assertThat(browser.evaluate("document.title")).isEqualTo(text);
    assertThat(browser.evaluate("document.querySelectorAll('.made').length")).isEqualTo(0L);
    assertThat(List.of("h1", "#summary", "dt", "dd", "#first", "thead th", "code", ".note"))
        .allSatisfy(place -> assertThat(browser.text(place)).isEqualTo(text));
    assertThat(browser.find("pre").getDomProperty("textContent")).isEqualTo("\n  " + text);
    browser.screenshot("text");
  }

  private static Frame plain() {
    var frame =
        new Frame(
            WIDTH,
            HEIGHT,
            new int[WIDTH * HEIGHT],
            new int[WIDTH * HEIGHT],
            new int[WIDTH * HEIGHT]);
    Arrays.fill(frame.colors(), 0xFF000000 | BLUE);
    Arrays.fill(frame.depths(), 0x80000000);
    return frame;
  }

  private static int at(int x, int y) {
    return (HEIGHT - 1 - y) * WIDTH + x;
  }

  private HtmlReport report() {
    return new HtmlReport(
        "A test", "one", "other", new Difference(first, second, Tolerance.ROUNDING));
  }

  private static void open(HtmlReport report) throws IOException {
    Path file = folder.resolve("a folder/report #1.html");
    report.write(file);
    browser.actions().moveToLocation(0, 0).perform();
    browser.open(file);
  }

  private static void uncoverTheFirst() {
    browser.find("#divider").sendKeys(Keys.END);
  }

  private static int scale() {
    return Integer.parseInt(browser.text("#zoom").replace("%", "")) / 100;
  }

  /** The middle of a pixel on the screen, while the picture is centred. */
  private static Point onScreen(int x, int y) {
    Rectangle canvas = browser.find("#canvas").getRect();
    int scale = scale();
    return new Point(
        canvas.x + canvas.width / 2 + (2 * x + 1 - WIDTH) * scale / 2,
        canvas.y + canvas.height / 2 - (2 * y + 1 - HEIGHT) * scale / 2);
  }

  private static Actions pointAt(int x, int y) {
    Point point = onScreen(x, y);
    return browser.actions().moveToLocation(point.x, point.y);
  }

  private static int shown(Frame screen, int x, int y) {
    Point point = onScreen(x, y);
    return screen.colors()[point.y * screen.width() + point.x] & 0xFFFFFF;
  }

  private static List<Integer> acrossTheMiddle(String name) throws IOException {
    Frame screen = browser.screenshot(name);
    return IntStream.of(3, 14, 25, 36).mapToObj(x -> shown(screen, x, 15)).toList();
  }
}
