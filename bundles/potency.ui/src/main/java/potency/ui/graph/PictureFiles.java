package potency.ui.graph;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import potency.drawing.Drawing;
import potency.drawing.Marks;
import potency.drawing.Painter;
import potency.drawing.Palette;
import potency.drawing.Svg;
import potency.editing.canvas.GraphEditor;

/** Saves the picture as SVG or PNG. */
final class PictureFiles {
  /** About 300 dots to the inch, which journals ask for. */
  private static final double PNG_SCALE = 3;

  private static final double MOST_PNG_SIDE = 6000;

  private PictureFiles() {}

  /** Asks for a file, and writes it. */
  static void save(Shell shell, GraphEditor editor) {
    if (editor.picture().fault().isPresent() || editor.picture().drawing().nodes().isEmpty()) {
      editor.refuse(editor.picture().fault().orElse("There is no graph to save."));
      return;
    }
    Path study = editor.picture().file().toAbsolutePath();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save Picture");
    dialog.setFilterPath(study.resolveSibling("").toString());
    dialog.setFileName(study.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".svg");
    dialog.setFilterNames(new String[] {"Pictures (*.svg, *.png)"});
    dialog.setFilterExtensions(new String[] {"*.svg;*.png"});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      write(chosen, editor);
    }
  }

  /** Writes the kind of file that the end of its name asks for. */
  static void write(String file, GraphEditor editor) {
    Drawing drawing = editor.picture().drawing();
    boolean png = file.toLowerCase(Locale.ROOT).endsWith(".png");
    if (!png && !file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      editor.refuse("Nothing was saved. The name of a picture must end in .svg or .png.");
      return;
    }
    try {
      Files.write(
          Path.of(file),
          png
              ? png(drawing, editor.marks())
              : Svg.of(drawing, editor.marks()).getBytes(StandardCharsets.UTF_8));
      editor.tell("Saved the picture as %s.".formatted(file));
    } catch (IOException | InvalidPathException failure) {
      editor.refuse("%s could not be written. Choose another folder.".formatted(file));
    }
  }

  private static byte[] png(Drawing drawing, Marks marks) {
    double scale = Math.min(PNG_SCALE, MOST_PNG_SIDE / Math.max(drawing.width(), drawing.height()));
    int width = (int) Math.ceil(scale * drawing.width());
    int height = (int) Math.ceil(scale * drawing.height());
    Image image = new Image(Display.getCurrent(), width, height);
    GC gc = new GC(image);
    gc.setBackground(SwtPen.colour(Palette.LIGHT.paper()));
    gc.fillRectangle(0, 0, width, height);
    try (SwtPen pen = new SwtPen(gc, new Drawing.Point(0, 0), scale)) {
      new Painter(pen, Palette.LIGHT, marks).paint(drawing);
    }
    gc.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
