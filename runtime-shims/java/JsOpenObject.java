package sempiler.runtime;

/** An object with room for properties beside its fields, and by itself a plain one. */
public class JsOpenObject extends JsObject {
  private PropertyTable properties;

  public JsOpenObject() {}

  @Override
  final PropertyTable properties() {
    return properties;
  }

  @Override
  final PropertyTable table() {
    if (properties == null) {
      properties = new PropertyTable();
    }
    return properties;
  }
}
