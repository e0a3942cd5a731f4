extension AnyJSArray {
    func map(_ transform: JSFunction) throws -> AnyJSArray { try mapped(by: transform) }
    func filter(_ test: JSFunction) throws -> AnyJSArray { try filtered(by: test) }
}
