package potency.diagram.internal;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint. Sirius starts this bundle when it first looks for viewpoints. */
public final class DiagramPlugin extends Plugin {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";

  private final MovedStudies moves = new MovedStudies();
  private Object viewpoints;

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
    viewpoints =
        Reflection.call(
            registry(), "registerFromPlugin", "potency.diagram/description/potency.odesign");
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    Reflection.objects(viewpoints)
        .forEach(viewpoint -> Reflection.call(registry(), "disposeFromPlugin", viewpoint));
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves);
    super.stop(context);
  }

  private static Object registry() {
    return Reflection.call(Reflection.type(REGISTRY), "getInstance");
  }
}
