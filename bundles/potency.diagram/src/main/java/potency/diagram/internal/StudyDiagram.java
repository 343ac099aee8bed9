package potency.diagram.internal;

import static potency.diagram.internal.Reflection.call;
import static potency.diagram.internal.Reflection.get;
import static potency.diagram.internal.Reflection.instance;
import static potency.diagram.internal.Reflection.objects;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import potency.editing.StudyResource;

/**
 * The diagram of a study, made on first use. Its layout is kept in an {@code .aird} file of the
 * same name, so the project needs no Modeling nature.
 */
final class StudyDiagram {
  private static final String API = "org.eclipse.sirius.business.api.";
  private static final String UI_API = "org.eclipse.sirius.ui.business.api.";
  private static final URI VIEWPOINT = URI.createURI("viewpoint:/potency.diagram/Potency");

  private final URI study;
  private final IProgressMonitor quiet = new NullProgressMonitor();
  private Object session;
  private EObject diagram;

  StudyDiagram(IFile file) {
    study = StudyFiles.uriOf(file);
  }

  /** Opens the session, and finds or creates the diagram. It needs no UI thread. */
  void prepare(IProgressMonitor monitor) {
    monitor.beginTask("Drawing " + URI.decode(study.lastSegment()), IProgressMonitor.UNKNOWN);
    openSession();
    // A session outlives its editors. One whose user declined a reload never catches up.
    if (resource().filter(StudyResource::changedOnDisk).isPresent()
        && !call(session, "getStatus").toString().equals("DIRTY")) {
      call(session, "close", quiet);
      openSession();
    }
    if (resource().isEmpty()) {
      execute(
          Reflection.create(
              "org.eclipse.sirius.tools.api.command.semantic.AddSemanticResourceCommand",
              session,
              study,
              quiet));
    }
    EObject root = resource().orElseThrow().model();
    diagram = diagramOf(root).orElseGet(() -> createDiagram(root));
    monitor.done();
  }

  void show() {
    Object editing =
        call(instance(UI_API + "session.SessionUIManager"), "getOrCreateUISession", session);
    call(editing, "open");
    call(instance(UI_API + "dialect.DialectUIManager"), "openEditor", session, diagram, quiet);
  }

  boolean isOpen() {
    return openedSession().isPresent();
  }

  /** Closes its editors and its session, and saves nothing. */
  void close() {
    openedSession()
        .ifPresent(
            opened -> {
              Optional.ofNullable(
                      call(instance(UI_API + "session.SessionUIManager"), "getUISession", opened))
                  .ifPresent(editing -> call(editing, "close", false));
              call(opened, "close", quiet);
            });
  }

  private Optional<Object> openedSession() {
    return Optional.ofNullable(
            call(instance(API + "session.SessionManager"), "getExistingSession", layout()))
        .filter(found -> (Boolean) call(found, "isOpen"));
  }

  private URI layout() {
    return StudyFiles.layoutOf(study);
  }

  private void openSession() {
    session = call(instance(API + "session.SessionManager"), "getSession", layout(), quiet);
    if (!(Boolean) call(session, "isOpen")) {
      call(session, "open", quiet);
    }
  }

  private EObject createDiagram(EObject root) {
    if (viewpoint().isEmpty()) {
      Object registry =
          call(Reflection.type(API + "componentization.ViewpointRegistry"), "getInstance");
      execute(
          Reflection.create(
              "org.eclipse.sirius.ui.business.internal.commands.ChangeViewpointSelectionCommand",
              session,
              Reflection.create(UI_API + "viewpoint.ViewpointSelectionCallback"),
              Set.of(call(registry, "getViewpoint", VIEWPOINT)),
              Set.of(),
              quiet));
    }
    execute(
        Reflection.create(
            API + "dialect.command.CreateRepresentationCommand",
            session,
            objects(get(viewpoint().orElseThrow(), "ownedRepresentations")).get(0),
            root,
            URI.decode(study.trimFileExtension().lastSegment()) + " diagram",
            quiet));
    // Setting the session up is not the user's edit: it is neither left unsaved nor undoable.
    call(session, "save", quiet);
    domain().getCommandStack().flush();
    return diagramOf(root).orElseThrow();
  }

  private Optional<EObject> viewpoint() {
    return objects(call(session, "getSelectedViewpoints", false)).stream()
        .filter(viewpoint -> "Potency".equals(get(viewpoint, "name")))
        .findFirst();
  }

  private Optional<EObject> diagramOf(EObject root) {
    Object dialects = instance(API + "dialect.DialectManager");
    return objects(call(dialects, "getRepresentations", root, session)).stream().findFirst();
  }

  private Optional<StudyResource> resource() {
    return ((Collection<?>) call(session, "getSemanticResources"))
        .stream()
            .filter(StudyResource.class::isInstance)
            .map(StudyResource.class::cast)
            .filter(resource -> resource.getURI().equals(study))
            .findFirst();
  }

  private void execute(Object command) {
    domain().getCommandStack().execute((Command) command);
  }

  private EditingDomain domain() {
    return (EditingDomain) call(session, "getTransactionalEditingDomain");
  }
}
