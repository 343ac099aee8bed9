package potency.ui.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import potency.builder.Markers;
import potency.builder.StudyFile;

/** The quick fixes of a marker, for the editor and the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Markers.FIXABLE, false);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return StudyFile.of(marker.getResource()).flatMap(Snapshots::await).stream()
        .flatMap(
            snapshot ->
                Markers.diagnostic(marker, snapshot).stream()
                    .flatMap(diagnostic -> QuickFix.all(snapshot, diagnostic).stream()))
        .toArray(IMarkerResolution[]::new);
  }
}
