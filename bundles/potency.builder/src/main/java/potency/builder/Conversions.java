package potency.builder;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import potency.engine.Options;

/** Tells Gson how to write the types of a result that are not plain records. */
final class Conversions {
  private Conversions() {}

  static Gson gson() {
    GsonBuilder gson = new GsonBuilder().serializeSpecialFloatingPointValues();
    gson.registerTypeAdapter(Options.class, (InstanceCreator<Options>) type -> Options.defaults());
    gson.registerTypeAdapter(Optional.class, new Optionals());
    asText(gson, Path.class, Path::toString, Path::of);
    asText(gson, Instant.class, Instant::toString, Instant::parse);
    asText(
        gson,
        IFile.class,
        file -> file.getFullPath().toPortableString(),
        text -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(text)));
    asText(
        gson,
        OptionalInt.class,
        value -> value.isPresent() ? Integer.toString(value.getAsInt()) : "",
        text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text)));
    asText(
        gson,
        OptionalDouble.class,
        value -> value.isPresent() ? Double.toString(value.getAsDouble()) : "",
        text ->
            text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text)));
    return gson.create();
  }

  private static <T> void asText(
      GsonBuilder gson, Class<T> kind, Function<T, String> write, Function<String, T> read) {
    gson.registerTypeHierarchyAdapter(
        kind, (JsonSerializer<T>) (value, type, context) -> new JsonPrimitive(write.apply(value)));
    gson.registerTypeHierarchyAdapter(
        kind, (JsonDeserializer<T>) (json, type, context) -> read.apply(json.getAsString()));
  }

  /** An array of no element or one. */
  private static final class Optionals
      implements JsonSerializer<Optional<?>>, JsonDeserializer<Optional<?>> {
    @Override
    public JsonElement serialize(Optional<?> value, Type type, JsonSerializationContext context) {
      JsonArray array = new JsonArray();
      value.ifPresent(it -> array.add(context.serialize(it, content(type))));
      return array;
    }

    @Override
    public Optional<?> deserialize(
        JsonElement json, Type type, JsonDeserializationContext context) {
      JsonArray array = json.getAsJsonArray();
      return array.isEmpty()
          ? Optional.empty()
          : Optional.of(context.deserialize(array.get(0), content(type)));
    }

    private static Type content(Type optional) {
      return ((ParameterizedType) optional).getActualTypeArguments()[0];
    }
  }
}
