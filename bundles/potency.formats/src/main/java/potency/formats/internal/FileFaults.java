package potency.formats.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.ZipException;
import potency.study.StudyFault;

/** Tells why a file cannot be read. */
public final class FileFaults {
  private FileFaults() {}

  /** The name of a file, for a message. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName() == null ? file : file.getFileName());
  }

  /** Refuses folders, and the pipes and devices on which a read could wait for ever. */
  public static void requireRegular(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new IOException("it is not a regular file");
    }
  }

  /** The fault for a failed read, at a line of the study. */
  public static StudyFault unreadable(Path file, IOException cause, int line) {
    String why;
    if (cause instanceof NoSuchFileException) {
      why = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission is denied";
    } else if (cause instanceof EOFException && !isOurs(cause)) {
      why = "it is cut off. Copy or download it again";
    } else if (cause instanceof ZipException) {
      why = "it is damaged. Copy or download it again";
    } else {
      why = Files.isDirectory(file) ? "it is a folder" : cause.getMessage();
    }
    return new StudyFault("Cannot read '%s': %s.".formatted(file, why), line);
  }

  private static boolean isOurs(IOException cause) {
    return String.valueOf(cause.getMessage()).startsWith("it ");
  }
}
