package org.monami.coupler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.internal.contact.ContactLaw;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.setup.Setup;
import org.monami.coupler.internal.step.Stepping;
import org.monami.coupler.internal.structure.EquationForm;
import org.monami.coupler.internal.transfer.Following;

/**
 * What to simulate, put together call by call. With no {@link #flow} the structures move in vacuum.
 * Mistakes are reported as {@link InputException}s whose paths are the keys of a case file.
 */
public final class Scenario {
  /** The fluid plug-in's name, unless another is given. */
  public static final String DEFAULT_SOLVER = "projection";

  /** The kernel's name, unless another is given or the scheme asks for one. */
  public static final String DEFAULT_KERNEL = "roma3";

  /** The integrator's name, unless another is given or the model asks for one. */
  public static final String DEFAULT_INTEGRATOR = "radau5";

  /** The scheme's name, unless another is given. */
  public static final String DEFAULT_SCHEME_NAME = "sharp";

  /**
   * The paper's scheme, which was the default of release 0.1.0; see {@link #DEFAULT_SCHEME_NAME}.
   */
  public static final Scheme DEFAULT_SCHEME = Scheme.DIRECT;

  /** Coulomb's coefficient, unless another is given. */
  public static final double DEFAULT_FRICTION = 0.2;

  private record Entry(
      String name,
      Configured<StructurePlugin> model,
      @Nullable Configured<KernelPlugin> kernel,
      @Nullable Configured<IntegratorPlugin> integrator,
      Vec3 shift) {}

  private final Plugins plugins;
  private final List<Entry> entries = new ArrayList<>();
  private final List<JointDefinition> joints = new ArrayList<>();

  /** Structures that get the same object share one table of weights. */
  private final Map<String, Configured<KernelPlugin>> defaultKernels = new HashMap<>();

  private @Nullable Flow flow;
  private @Nullable Configured<FluidPlugin> solver;
  private @Nullable Stepping stepping;
  private @Nullable Configured<KernelPlugin> kernel;
  private @Nullable Configured<IntegratorPlugin> integrator;
  private Vec3 gravity = Vec3.ZERO;
  private @Nullable Configured<SchemePlugin> scheme;
  private @Nullable Double markerSpacing;
  private Optional<EquationForm> form = Optional.empty();
  private boolean surfaceLoads;
  private Optional<Following> following = Optional.empty();
  private Optional<ContactLaw> contact = Optional.of(new ContactLaw(DEFAULT_FRICTION, 0));

  /** An empty scenario that looks names up among the plug-ins on the class path. */
  public Scenario() {
    this(Plugins.discover());
  }

  /** An empty scenario that looks names up among these plug-ins. */
  public Scenario(Plugins plugins) {
    this.plugins = plugins;
  }

  /** The flow, for the default solver. */
  public Scenario flow(Flow flow) {
    return flow(flow, byName(FluidPlugin.class, DEFAULT_SOLVER));
  }

  /** The flow and its solver. */
  public Scenario flow(Flow flow, Configured<FluidPlugin> solver) {
    this.flow = flow;
    this.solver = solver;
    return this;
  }

  /**
   * Makes the grid travel with a structure, along these axes: 0, 1 or 2. Positions, velocities and
   * formulas stay those of the laboratory.
   */
  public Scenario follow(String structure, Set<Integer> axes) {
    if (axes.isEmpty() || !Set.of(0, 1, 2).containsAll(axes)) {
      throw new InputException(
          "needs one or more of the directions x, y and z", "domain", "follow");
    }
    following = Optional.of(new Following(structure, new TreeSet<>(axes)));
    return this;
  }

  /** In m/s². It acts on structures, as weight less buoyancy. */
  public Scenario gravity(Vec3 acceleration) {
    gravity = acceleration;
    return this;
  }

  /** A fixed time step, in s. */
  public Scenario timeStep(double step) {
    requirePositive(step, "time", "step");
    stepping = new Stepping.Fixed(step);
    return this;
  }

  /**
   * Steps that keep just below this Courant number and {@code maxStep} s, which may be infinite.
   */
  public Scenario courant(double number, double maxStep) {
    requirePositive(number, "time", "cfl");
    requirePositive(Math.min(maxStep, 1), "time", "max-step");
    stepping = new Stepping.Courant(number, maxStep);
    return this;
  }

  /** One of three bundled forcing schemes. */
  public Scenario scheme(Scheme coupling) {
    return scheme(byName(SchemePlugin.class, coupling.name()));
  }

  /** Any forcing scheme. */
  public Scenario scheme(Configured<SchemePlugin> coupling) {
    scheme = coupling;
    return this;
  }

  /** The delta kernel of all structures that have none of their own. */
  public Scenario kernel(Configured<KernelPlugin> shared) {
    kernel = shared;
    return this;
  }

  /** The integrator of all structures that have none of their own. */
  public Scenario integrator(Configured<IntegratorPlugin> shared) {
    integrator = shared;
    return this;
  }

  /**
   * One form of the coupled equation for all integrators, so that they can be compared. By default
   * each gets the form that suits it.
   */
  public Scenario form(Form shared) {
    form =
        Optional.of(
            switch (shared) {
              case SECANT -> EquationForm.SECANT;
              case TANGENT -> EquationForm.TANGENT;
              case ACCRETION -> EquationForm.ACCRETION;
              case PLAIN ->
                  throw new InputException(
                      "must be secant, accretion or tangent; the scheme 'explicit' gives the plain form",
                      "coupling",
                      "form");
            });
    return this;
  }

  /** The largest distance between markers, in cells; by default what the scheme asks for. */
  public Scenario markerSpacing(double cells) {
    requirePositive(cells, "coupling", "marker-spacing");
    markerSpacing = cells;
    return this;
  }

  /**
   * How structures collide with each other and with walls: Coulomb's coefficient of friction, and
   * the speed of rebound over that of impact. By default {@link #DEFAULT_FRICTION} and zero.
   */
  public Scenario contact(double friction, double restitution) {
    if (!(friction >= 0 && Double.isFinite(friction))) {
      throw new InputException("must not be negative", "contact", "friction");
    }
    if (!(restitution >= 0 && restitution <= 1)) {
      throw new InputException("must be from 0 to 1", "contact", "restitution");
    }
    contact = Optional.of(new ContactLaw(friction, restitution));
    return this;
  }

  /** Keeps the markers' forces of each step, which {@link Simulation#surfaceLoads} needs. */
  public Scenario withSurfaceLoads() {
    surfaceLoads = true;
    return this;
  }

  /** Lets structures pass through each other and through walls. */
  public Scenario withoutContact() {
    contact = Optional.empty();
    return this;
  }

  /** Adds a structure of the named model, with values as for {@link Configured#of(Plugin, Map)}. */
  public Scenario structure(String name, String model, Map<String, ?> values) {
    try {
      return structure(name, plugins.configure(StructurePlugin.class, model, values));
    } catch (InputException e) {
      throw e.under("structures", name);
    }
  }

  /** Adds a structure. */
  public Scenario structure(String name, Configured<StructurePlugin> model) {
    return structure(name, model, null, null);
  }

  /** Adds a structure with a kernel or an integrator of its own; null stands for the shared one. */
  public Scenario structure(
      String name,
      Configured<StructurePlugin> model,
      @Nullable Configured<KernelPlugin> ownKernel,
      @Nullable Configured<IntegratorPlugin> ownIntegrator) {
    return structure(name, model, ownKernel, ownIntegrator, Vec3.ZERO);
  }

  /**
   * Adds a structure that is moved by {@code shift} m from where its model puts it, as the copies
   * of an array are. The model's formulas see the coordinates before that move.
   */
  public Scenario structure(
      String name,
      Configured<StructurePlugin> model,
      @Nullable Configured<KernelPlugin> ownKernel,
      @Nullable Configured<IntegratorPlugin> ownIntegrator,
      Vec3 shift) {
    entries.add(new Entry(name, model, ownKernel, ownIntegrator, shift));
    return this;
  }

  /** Adds a joint. The ends of a rod that has one are free, unless its keys say otherwise. */
  public Scenario joint(Joint joint) {
    joints.add(joint.definition());
    return this;
  }

  /** What has been said so far, with the defaults filled in. */
  Setup setup() {
    if (stepping == null) {
      throw new InputException("needs either a step or a Courant number (cfl)", "time");
    }
    Optional<Setup.Fluid> fluid = fluid();
    List<Setup.Entry> structures = new ArrayList<>();
    for (Entry entry : entries) {
      structures.add(
          new Setup.Entry(
              entry.name(),
              entry.model(),
              fluid.map(present -> kernelOf(entry, present.scheme().plugin())),
              integratorOf(entry),
              entry.shift()));
    }
    return new Setup(fluid, gravity, stepping, contact, structures, List.copyOf(joints));
  }

  private Optional<Setup.Fluid> fluid() {
    if (flow == null || solver == null) {
      if (following.isPresent()) {
        throw new InputException("in vacuum there is no grid to move", "domain", "follow");
      }
      return Optional.empty();
    }
    Configured<SchemePlugin> chosen =
        scheme != null ? scheme : byName(SchemePlugin.class, DEFAULT_SCHEME_NAME);
    double spacing = markerSpacing != null ? markerSpacing : chosen.plugin().markerSpacing();
    return Optional.of(
        new Setup.Fluid(flow, solver, chosen, spacing, form, surfaceLoads, following));
  }

  private Configured<KernelPlugin> kernelOf(Entry entry, SchemePlugin chosen) {
    if (entry.kernel() != null) {
      return entry.kernel();
    }
    return kernel != null
        ? kernel
        : defaultKernels.computeIfAbsent(
            chosen.kernel().orElse(DEFAULT_KERNEL), name -> byName(KernelPlugin.class, name));
  }

  private Configured<IntegratorPlugin> integratorOf(Entry entry) {
    if (entry.integrator() != null) {
      return entry.integrator();
    }
    Optional<String> suited =
        entry.model().plugin().integrator().filter(_ -> flow != null && joints.isEmpty());
    return integrator != null
        ? integrator
        : byName(IntegratorPlugin.class, suited.orElse(DEFAULT_INTEGRATOR));
  }

  private <P extends Plugin> Configured<P> byName(Class<P> kind, String name) {
    return Configured.of(plugins.find(kind, name));
  }

  private static void requirePositive(double value, String... path) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("must be positive", path);
    }
  }
}
