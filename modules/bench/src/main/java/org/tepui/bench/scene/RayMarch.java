package org.tepui.bench.scene;

import com.jogamp.opengl.GL2;

/** One long fragment shader that marches a distance field, each ray for its own number of steps. */
final class RayMarch implements Scene {
  private static final String FRAGMENT =
      """
      #version 120
      uniform float time;
      varying vec2 uv;
      const vec3 SUN = vec3(0.55, 0.7, 0.45);

      float melt(float a, float b) {
        float h = clamp(0.5 + 1.25 * (b - a), 0.0, 1.0);
        return mix(b, a, h) - 0.4 * h * (1.0 - h);
      }

      float field(vec3 p) {
        vec3 cell = vec3(mod(p.x + 2.0, 4.0) - 2.0, p.y, mod(p.z + 2.0, 4.0) - 2.0);
        float ball = length(cell - vec3(0.0, 0.9 + 0.1 * sin(time), 0.0)) - 0.6;
        float ring = length(vec2(length(cell.xz) - 1.0, cell.y - 0.3)) - 0.2;
        return min(melt(ball, ring), p.y);
      }

      vec3 normalAt(vec3 p) {
        vec2 e = vec2(0.01, -0.01);
        return normalize(e.xyy * field(p + e.xyy) + e.yyx * field(p + e.yyx)
            + e.yxy * field(p + e.yxy) + e.xxx * field(p + e.xxx));
      }

      float sunlight(vec3 p) {
        float light = 1.0, t = 0.1;
        for (int i = 0; i < 12 && t < 2.5; i++) {
          float d = field(p + t * SUN);
          light = min(light, 6.0 * d / t);
          t += clamp(d, 0.1, 0.5);
        }
        return max(light, 0.0);
      }

      void main() {
        vec3 eye = vec3(1.3, 3.0, 5.5);
        vec3 ray = normalize(vec3((uv - 0.5) * vec2(1.778, 1.0) - vec2(0.15, 0.33), -1.1));
        vec3 sky = mix(vec3(0.75, 0.8, 0.9), vec3(0.3, 0.5, 0.9), clamp(4.0 * ray.y, 0.0, 1.0));
        float t = 1.0;
        for (int i = 0; i < 48; i++) {
          float d = field(eye + t * ray);
          if (d < 0.002 * t || t > 30.0) break;
          t += d;
        }
        vec3 color = sky;
        if (t < 30.0) {
          vec3 p = eye + t * ray, n = normalAt(p);
          vec3 albedo = mix(vec3(0.5), 0.5 + 0.4 * cos(0.4 * p.x + 0.3 * p.z + vec3(0, 2, 4)),
              smoothstep(0.05, 0.15, p.y));
          float shine = pow(max(dot(reflect(ray, n), SUN), 0.0), 32.0);
          color = albedo * (0.15 + 0.1 * n.y) + sunlight(p) * (albedo * max(dot(n, SUN), 0.0) + shine);
          color = mix(color, sky, smoothstep(5.0, 30.0, t));
        }
        gl_FragColor = vec4(sqrt(color), 1.0);
      }
      """;

  private final int timeLocation;

  RayMarch(GL2 gl) {
    int program = Programs.use(gl, Programs.FULL_SCREEN, FRAGMENT);
    timeLocation = gl.glGetUniformLocation(program, "time");
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glUniform1f(timeLocation, time);
    Stage.fillViewport(gl);
  }
}
