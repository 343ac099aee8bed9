package potency.editing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import potency.model.CausalFactory;
import potency.model.StudyModel;

/**
 * A {@code .causal} file as a diagram holds it. The text is the truth: an edit changes the text,
 * the model follows, and saving writes the text. The root holds the text in an attribute, so
 * whatever undoes a change of the model restores the text too.
 *
 * <p>While the file has a syntax error, the model is that of the last sound text, so that the
 * diagram loses no figure; it can then be neither edited nor saved.
 */
public final class StudyResource extends ResourceImpl {
  private final StudyHost host;
  private final Map<String, EObject> byKey = new HashMap<>();
  private final Map<String, EObject> byFormerKey = new HashMap<>();
  private StoredText stored;
  private String loadedText;
  private Optional<String> syntaxError = Optional.empty();
  private Draft draft;

  /** A resource that is not loaded yet. */
  public StudyResource(URI uri, StudyHost host) {
    super(uri);
    this.host = host;
  }

  /** The resource of an element; none if the element has been deleted or unloaded. */
  public static Optional<StudyResource> of(EObject element) {
    return element.eResource() instanceof StudyResource resource
        ? Optional.of(resource)
        : Optional.empty();
  }

  /** The root of the model. */
  public StudyModel model() {
    return (StudyModel) getContents().get(0);
  }

  /** The present text, parsed. */
  public synchronized Draft draft() {
    if (!draft.text().equals(model().getSource()) || draft.isStale()) {
      draft = Draft.of(model().getSource(), host.file());
    }
    return draft;
  }

  /** The first syntax error of the file, with its line. */
  public Optional<String> syntaxError() {
    return syntaxError;
  }

  /** Shows the user a message. */
  public void tell(String message) {
    host.tell(message);
  }

  /** Makes an edit, or tells the user why not and changes nothing. */
  public void edit(UnaryOperator<Draft> edit) {
    try {
      if (syntaxError.isPresent()) {
        throw new Refusal("Mend the text of the study first. " + syntaxError.get());
      }
      Draft before = draft();
      Draft after = edit.apply(before);
      show(after);
      if (!after.remarksSince(before).isEmpty()) {
        host.tell(String.join(" ", after.remarksSince(before)));
      }
    } catch (Refusal refusal) {
      host.tell(refusal.getMessage());
    }
  }

  private void show(Draft next) {
    ModelUpdate.apply(model(), next);
    synchronized (this) {
      draft = next;
    }
  }

  @Override
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    stored = new StoredText(input.readAllBytes());
    // After a reload the diagram still refers to the last draft; after a restart, to the last save.
    Draft before =
        draft != null ? draft : host.recall().map(t -> Draft.of(t, host.file())).orElse(null);
    Draft read = Draft.of(stored.text(), host.file());
    syntaxError = stored.fault().or(read::syntaxError);
    if (syntaxError.isEmpty()) {
      host.remember(read.text());
    } else {
      read = before == null ? Draft.of("", host.file()) : before;
    }
    loadedText = read.text();
    StudyModel model = CausalFactory.eINSTANCE.createStudyModel();
    ModelUpdate.apply(model, read);
    synchronized (this) {
      draft = read;
      byFormerKey.clear();
      if (before != null) {
        Identities.pair(before.model(), model)
            .forEach((now, former) -> byFormerKey.put(Identities.keyOf(former), now));
      }
    }
    getContents().add(model);
  }

  @Override
  protected void doUnload() {
    // An undo changes only the model, and the next load may need the text that it showed.
    if (!getContents().isEmpty()) {
      draft();
    }
    super.doUnload();
  }

  /** Writes the file, unless it has changed since it was read. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    boolean exists = getURIConverter().exists(getURI(), options);
    if (exists && model().getSource().equals(loadedText)) {
      setModified(false);
      return;
    }
    if (exists && changedOnDisk()) {
      throw saveAside();
    }
    byte[] bytes = bytes();
    super.save(options);
    stored = new StoredText(bytes);
    loadedText = model().getSource();
    host.remember(loadedText);
  }

  @Override
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(bytes());
  }

  private byte[] bytes() {
    String text = model().getSource();
    return text.equals(loadedText) ? stored.bytes() : stored.encode(text);
  }

  /** Whether the file is no longer what was last read or written; also if it cannot be read. */
  public boolean changedOnDisk() {
    try (InputStream input = getURIConverter().createInputStream(getURI())) {
      return !stored.equalsBytes(input.readAllBytes());
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** Loses neither version: the file stays, and the diagram's text goes beside it. */
  private IOException saveAside() throws IOException {
    String stem = getURI().trimFileExtension().lastSegment() + "-diagram";
    URI folder = getURI().trimSegments(1);
    URI aside = folder.appendSegment(stem + ".causal");
    for (int number = 2; getURIConverter().exists(aside, null); number++) {
      aside = folder.appendSegment(stem + number + ".causal");
    }
    try (OutputStream output = getURIConverter().createOutputStream(aside)) {
      output.write(bytes());
    }
    String message =
        "%s was changed outside the diagram, so it was not overwritten. The diagram's version is in %s. Close the diagram without saving to go on from the text."
            .formatted(URI.decode(getURI().lastSegment()), URI.decode(aside.lastSegment()));
    host.tell(message);
    return new IOException(message);
  }

  @Override
  public String getURIFragment(EObject element) {
    return Identities.hasKey(element) ? Identities.keyOf(element) : super.getURIFragment(element);
  }

  @Override
  protected synchronized EObject getEObjectByID(String key) {
    if (getContents().isEmpty()) {
      return null;
    }
    EObject found = byKey.get(key);
    if (!holds(found) || !Identities.keyOf(found).equals(key)) {
      byKey.clear();
      byKey.putAll(Identities.of(model()));
      found = byKey.getOrDefault(key, byFormerKey.get(key));
    }
    return holds(found) ? found : null;
  }

  private boolean holds(EObject element) {
    return element != null && equals(element.eResource());
  }
}
