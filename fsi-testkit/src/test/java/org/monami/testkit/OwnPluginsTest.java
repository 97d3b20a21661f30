package org.monami.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Plugin;
import org.monami.api.Vec3;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.Plugins;

/** Every plug-in that comes with Monami keeps the contract of its kind. */
class OwnPluginsTest {
  private static final Plugins PLUGINS = Plugins.discover();

  static Stream<Named<Plugin>> kernelsAndIntegrators() {
    return Stream.<Plugin>concat(
            PLUGINS.all(KernelPlugin.class).stream(), PLUGINS.all(IntegratorPlugin.class).stream())
        .map(plugin -> named(plugin.name(), plugin));
  }

  @ParameterizedTest
  @MethodSource("kernelsAndIntegrators")
  void kernelOrIntegrator(Plugin plugin) {
    assertThat(Contracts.failures(plugin)).as(plugin.name()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1", "2, 3", "3, 2", "3, 4", "4, 5", "5, 4", "5, 6", "6, 5"})
  void compositeSplines(int along, int across) {
    Plugin kernel = PLUGINS.find(KernelPlugin.class, "composite-bspline");
    assertThat(Contracts.failures(kernel, Map.of("along", along, "across", across), 3)).isEmpty();
  }

  static Stream<Named<Plugin>> schemes() {
    return PLUGINS.all(SchemePlugin.class).stream().map(plugin -> named(plugin.name(), plugin));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void scheme(Plugin plugin) {
    assertThat(Contracts.failures(plugin)).as(plugin.name()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, explicit", "3, explicit", "2, crank-nicolson", "3, crank-nicolson"})
  void projection(int dimensions, String diffusion) {
    Plugin solver = PLUGINS.find(FluidPlugin.class, "projection");
    assertThat(Contracts.failures(solver, Map.of("diffusion", diffusion), dimensions)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void rod(int dimensions) {
    Map<String, Object> values = new HashMap<>();
    values.put("start", List.of(0.1, 0.2, 0.3).subList(0, dimensions));
    values.put("direction", List.of(3, 4, 0).subList(0, dimensions));
    values.putAll(Map.of("length", 0.1, "elements", 6, "density", 900));
    values.putAll(Map.of("young-modulus", 1e8, "poisson-ratio", 0.3));
    values.put(
        "section",
        dimensions == 2
            ? Map.of("type", "rectangle", "thickness", 1e-3)
            : Map.of(
                "type",
                "rectangle",
                "thickness",
                1e-3,
                "width",
                0.03,
                "width-direction",
                List.of(0, 0, 1)));
    Plugin rod = PLUGINS.find(StructurePlugin.class, "cosserat-rod");
    assertThat(Contracts.failures(rod, values, dimensions)).isEmpty();
  }

  @Test
  void shell() {
    Map<String, ?> values =
        Map.of(
            "surface",
            Map.of(
                "corner",
                Vec3.ZERO,
                "sides",
                List.of(new Vec3(0.3, 0.1, 0), new Vec3(0, 0, 0.2)),
                "cells",
                List.of(3, 2)),
            "thickness",
            1e-3,
            "density",
            1000,
            "young-modulus",
            1e7,
            "poisson-ratio",
            0.3,
            "damping-time",
            1e-3);
    assertThat(Contracts.failures(PLUGINS.find(StructurePlugin.class, "shell"), values, 3))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void rigidBody(int dimensions) {
    List<Double> sides = List.of(0.3, 0.2, 0.25).subList(0, dimensions);
    Map<String, ?> values =
        Map.of(
            "shape",
            Map.of("type", "box", "size", sides),
            "position",
            sides,
            "motion",
            "free",
            "density",
            500);
    Plugin rigid = PLUGINS.find(StructurePlugin.class, "rigid");
    assertThat(Contracts.failures(rigid, values, dimensions)).isEmpty();
  }
}
