package org.tepui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;

/** The headless Chromium of the PATH, with its own networking turned off. */
final class Browser implements AutoCloseable {
  private final ChromeDriverService service;
  private final RemoteWebDriver driver;

  Browser(Path profile) throws IOException {
    var options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--force-color-profile=srgb",
        "--window-size=1400,900",
        "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver"))
            .withTimeout(Duration.ofMinutes(1))
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, /* enableTracing= */ false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
    driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
  }

  /** Returns when the report has decoded its pictures. */
  void open(Path report) {
    driver.get(report.toUri().toString());
    find("body:not([aria-busy])");
    awaitFrame();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getText().replaceAll("\\s+", " ");
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  void press(CharSequence... keys) {
    actions().sendKeys(keys).perform();
  }

  /** What is on the screen. It stays in {@code target/screenshots}, to be looked at. */
  Frame screenshot(String name) throws IOException {
    Path file = Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png");
    return Png.read(Files.write(file, driver.getScreenshotAs(OutputType.BYTES)));
  }

  /** Errors of scripts and refusals of the security policy, since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(Object::toString)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }

  private void awaitFrame() {
    driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
  }

  private static File onPath(String program) {
    List<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .toList();
    assertThat(found).as("%s on the PATH", program).isNotEmpty();
    return found.get(0);
  }
}
