package sempiler.runtime;

/** Drives an object that has a {@code next} method of its own. */
final class ProtocolIterator extends JsIterator {
  private final JsObject target;
  private final Object nextMethod;
  private boolean isOver;

  ProtocolIterator(Object target) {
    this.target = requireObject(target);
    nextMethod = this.target.getProperty("next");
  }

  @Override
  public boolean advance() {
    // It counts as over until `next` has returned, so that one that throws is not closed.
    isOver = true;
    JsObject step = requireObject(Js.callable(nextMethod, "next").callWith(target));
    if (Js.truthy(step.getProperty("done"))) {
      return false;
    }
    current = step.getProperty("value");
    isOver = false;
    return true;
  }

  @Override
  public void close() {
    if (!isOver) {
      isOver = true;
      returnWith(null);
    }
  }

  @Override
  public JsObject next(Object sent) {
    return requireObject(Js.callable(nextMethod, "next").callWith(target, sent));
  }

  @Override
  public JsObject returnWith(Object value) {
    return target.getProperty("return") instanceof JsFunction method
        ? requireObject(method.callWith(target, value))
        : result(value, true);
  }

  @Override
  public JsObject throwInto(Object error) {
    if (target.getProperty("throw") instanceof JsFunction method) {
      return requireObject(method.callWith(target, error));
    }
    close();
    throw JsException.typeError("The iterator does not provide a 'throw' method");
  }

  @Override
  boolean hasReturn() {
    return target.getProperty("return") instanceof JsFunction;
  }

  private static JsObject requireObject(Object value) {
    if (value instanceof JsObject object) {
      return object;
    }
    throw JsException.typeError(
        "Iterator result " + Js.primitiveToText(value) + " is not an object");
  }
}
