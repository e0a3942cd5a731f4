package sempiler.runtime;

/** An object whose prototype is given, rather than that of its class. */
final class DerivedObject extends JsOpenObject {
  private final JsObject prototype;

  DerivedObject(JsObject prototype) {
    this.prototype = prototype;
  }

  @Override
  JsObject prototype() {
    return prototype;
  }
}
