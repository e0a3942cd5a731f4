/// Refers to a JavaScript object. Two handles are equal if they refer to the same one.
public class JSHandle: Swift.Hashable, @unchecked Sendable {
    private(set) final var jsValue: JSValue

    init(asJSHandle value: JSValue) {
        jsValue = value
    }

    deinit {
        JSLibrary.locked { jsValue = .undefined }
    }

    public static func == (left: JSHandle, right: JSHandle) -> Bool { JS.strictEquals(left.jsValue, right.jsValue) }

    public final func hash(into hasher: inout Swift.Hasher) {
        hasher.combine(jsValue.reference.map(ObjectIdentifier.init))
    }
}
