package potency.ui;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import potency.ui.graph.GraphView;
import potency.ui.results.ResultsView;

/** The study in the middle, its graph beside it, and the results below. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.58f, editor);
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
    bottom.addView(ResultsView.ID);
    bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout left = layout.createFolder("left", IPageLayout.LEFT, 0.17f, editor);
    left.addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.45f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.45f, editor);
    right.addView(GraphView.ID);
    right.addPlaceholder("potency.ui.manual");

    layout.addShowViewShortcut(ResultsView.ID);
    layout.addShowViewShortcut(GraphView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut("potency.ui.newStudy");
    layout.addNewWizardShortcut("potency.ui.newStudyFromData");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
  }
}
