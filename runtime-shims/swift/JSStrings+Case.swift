extension JSStrings {
    static func toLowerCase(_ text: JSString) -> JSString { recased(text, toUpper: false) }
    static func toUpperCase(_ text: JSString) -> JSString { recased(text, toUpper: true) }

    @inline(never)
    private static func recased(_ text: JSString, toUpper: Bool) -> JSString {
        let first = toUpper ? 0x61 : 0x41
        var (result, index) = (JSString(), 0)
        while index < text.count {
            let code = text.scalar(at: index)
            if code < 0x80 {
                result.append(scalar: code >= first && code < first + 26 ? code ^ 0x20 : code)
            } else if code == 0x3A3 && !toUpper && isCased(text, from: index, step: -1)
                && !isCased(text, from: index, step: 1)
            {
                // A sigma that ends a word.
                result.append(scalar: 0x3C2)
            } else if let properties = Unicode.Scalar(code)?.properties {
                result.append(JSString(native: toUpper ? properties.uppercaseMapping : properties.lowercaseMapping))
            } else {
                result.append(scalar: code)
            }
            index += code > 0xFFFF ? 2 : 1
        }
        return result
    }

    /// Whether the nearest character in one direction has a case, passing over accents and the like.
    private static func isCased(_ text: JSString, from start: Int, step: Int) -> Bool {
        var index = start + step
        while index >= 0 && index < text.count {
            if step < 0 && index > 0 && text.scalar(at: index - 1) > 0xFFFF { index -= 1 }
            let code = text.scalar(at: index)
            guard let properties = Unicode.Scalar(code)?.properties else { return false }
            if !properties.isCaseIgnorable { return properties.isCased }
            index += step > 0 && code > 0xFFFF ? 2 : step
        }
        return false
    }
}
