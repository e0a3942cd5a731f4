extension AnyJSArray {
    func join(_ separator: JSString = ",") throws -> JSString {
        try JSPrimitives.text(ofList: self, separator: separator)
    }
}
