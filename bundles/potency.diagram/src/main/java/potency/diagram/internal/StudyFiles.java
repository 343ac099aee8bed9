package potency.diagram.internal;

import java.util.Optional;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import potency.editing.StudyResource;

/** Finds the study file behind a diagram editor, so that Potency's commands can run on it. */
public final class StudyFiles extends PropertyTester implements IAdapterFactory {
  private static final String EDITOR =
      "org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor";

  static Optional<IFile> of(URI uri) {
    return Optional.ofNullable(uri.toPlatformString(true))
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(new Path(path)));
  }

  static URI uriOf(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  /** The file that holds the diagram of a study. */
  static URI layoutOf(URI study) {
    return study.trimFileExtension().appendFileExtension("aird");
  }

  static Optional<IFile> shownIn(Object part) {
    return Optional.ofNullable(part)
        .filter(Reflection.type(EDITOR)::isInstance)
        .map(editor -> (EObject) Reflection.call(editor, "getRepresentation"))
        .map(diagram -> (EObject) Reflection.get(diagram, "target"))
        .flatMap(StudyResource::of)
        .flatMap(resource -> of(resource.getURI()));
  }

  @Override
  public boolean test(Object part, String property, Object[] arguments, Object expected) {
    return shownIn(part).isPresent();
  }

  @Override
  public <T> T getAdapter(Object editor, Class<T> type) {
    return shownIn(editor).filter(type::isInstance).map(type::cast).orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IFile.class};
  }
}
