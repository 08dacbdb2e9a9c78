package org.jruntest.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaClassesTest {
  @TempDir Path folder;

  @Test
  void rewrittenLambdasAndRecordsBehaveAsBefore() throws Exception {
    Path jar = folder.resolve("sample.jar");
    try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      for (Class<?> type : LambdaSample.class.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        Files.createDirectories(files.getPath(name).getParent());
        try (InputStream bytes = type.getResourceAsStream("/" + name)) {
          Files.copy(bytes, files.getPath(name));
        }
      }
    }

    LambdaClasses.main(new String[] {jar.toString()});

    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Callable<?> sample =
          (Callable<?>)
              loader.loadClass(LambdaSample.class.getName()).getConstructor().newInstance();
      assertThat(sample.call())
          .isEqualTo(List.of(7L, 3L, "ab", "own 2.5", true, false, true, "an ordinary class"));
    }
    assertThat(new LambdaSample().call())
        .containsExactly(7L, 3L, "ab", "own 2.5", true, false, true, "made by the JVM");
  }
}
