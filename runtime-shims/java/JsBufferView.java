package sempiler.runtime;

/** A window on a buffer: a typed array or a data view. */
public interface JsBufferView {
  JsArrayBuffer buffer();

  int byteOffset();

  int byteLength();
}
