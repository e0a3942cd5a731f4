/// The element type only documents: a `number[]` can be seen as an `unknown[]` without a copy.
typealias JSArray<Element> = AnyJSArray

/// A JavaScript array. While its elements are of one kind it stores them plainly, and otherwise as values, with `nil`
/// for a hole.
final class AnyJSArray: JSList {
    enum Storage {
        case numbers, booleans, objects, mixed

        init(for value: JSValue?) {
            switch value {
            case .number: self = .numbers
            case .boolean: self = .booleans
            case .object: self = .objects
            default: self = .mixed
            }
        }

        var stride: Int {
            switch self {
            case .numbers: MemoryLayout<Double>.stride
            case .booleans: MemoryLayout<Bool>.stride
            case .objects: MemoryLayout<JSObject>.stride
            case .mixed: MemoryLayout<JSValue?>.stride
            }
        }
    }

    private var start = UnsafeMutableRawPointer(bitPattern: 16).unsafelyUnwrapped
    /// `count` while it stores numbers, else 0, so that one comparison checks both the index and the storage.
    private var numberCount = 0
    /// Room from `start` on, and the room before it that `shift` left, in elements.
    private(set) var capacity = 0
    private var headroom = 0
    /// How many numbers may yet fill the holes that it was made with. It then goes back to storing numbers.
    private var awaitedNumbers: Int32 = 0
    private(set) var storage = Storage.numbers

    var numbers: UnsafeMutablePointer<Double> { start.assumingMemoryBound(to: Double.self) }
    var booleans: UnsafeMutablePointer<Bool> { start.assumingMemoryBound(to: Bool.self) }
    var objects: UnsafeMutablePointer<JSObject> { start.assumingMemoryBound(to: JSObject.self) }
    private var slots: UnsafeMutablePointer<JSValue?> { start.assumingMemoryBound(to: JSValue?.self) }

    @inline(never)
    override init() {}

    @inline(never)
    convenience init(_ values: [JSValue]) {
        self.init()
        for value in values { append(value, expecting: values.count) }
    }

    @inline(never)
    convenience init(numbers: [Double]) {
        self.init()
        reserve(numbers.count)
        for number in numbers { pushNumber(number) }
    }

    @inline(never)
    convenience init(strings: [JSString]) {
        self.init()
        for text in strings { append(.string(text), expecting: strings.count) }
    }

    @inline(never)
    convenience init(objects: [JSObject]) {
        self.init()
        for object in objects { append(.object(object), expecting: objects.count) }
    }

    deinit {
        release(from: 0, count: count)
        freeStorage()
    }

    override func jsClass() -> JSClass { JSClass.builtin("Array") }
    override func jsTag() -> JSString { "Array" }

    // MARK: Reading

    override func element(at index: Int) -> JSValue? {
        guard UInt(bitPattern: index) < UInt(bitPattern: count) else { return nil }
        switch storage {
        case .numbers: return .number(numbers[index])
        case .booleans: return .boolean(booleans[index])
        case .objects: return .object(objects[index])
        case .mixed: return slots[index]
        }
    }

    @inline(__always)
    func holdsNumber(at index: Int) -> Bool { _fastPath(UInt(bitPattern: index) < UInt(bitPattern: numberCount)) }

    @inline(__always)
    func holds(_ kind: Storage, at index: Int) -> Bool {
        _fastPath(storage == kind) && _fastPath(UInt(bitPattern: index) < UInt(bitPattern: count))
    }

    func get(_ index: Int) -> JSValue { element(at: index) ?? property(Double(index)) }
    func get(_ index: Double) -> JSValue { element(at: JS.exactIndex(index)) ?? property(index) }

    func numberAt(_ index: Int) -> Double { holdsNumber(at: index) ? numbers[index] : unbox(Double(index), orNaN: false) }

    @inline(__always)
    func numberAt(_ index: Double) -> Double {
        let whole = JS.exactIndex(index)
        return holdsNumber(at: whole) ? numbers[whole] : unbox(index, orNaN: false)
    }

    func numberOrNaN(_ index: Int) -> Double {
        holdsNumber(at: index) ? numbers[index] : unbox(Double(index), orNaN: true)
    }

    @inline(__always)
    func numberOrNaN(_ index: Double) -> Double {
        let whole = JS.exactIndex(index)
        return holdsNumber(at: whole) ? numbers[whole] : unbox(index, orNaN: true)
    }

    @inline(never) @_effects(releasenone)
    private func unbox(_ index: Double, orNaN: Bool) -> Double {
        let value = get(index)
        return orNaN && JS.isUndefined(value) ? .nan : value.asNumber
    }

    /// `array[-1]` and `array[0.5]` are ordinary properties.
    @inline(never)
    private func property(_ index: Double) -> JSValue {
        jsProperties?.entry(for: .string(JS.text(index)))?.pointee.value ?? .undefined
    }

    // MARK: Writing

    func setNumber(_ index: Int, _ number: Double) {
        if holdsNumber(at: index) { numbers[index] = number } else { overwrite(Double(index), with: .number(number)) }
    }

    @inline(__always)
    func setNumber(_ index: Double, _ number: Double) {
        let whole = JS.exactIndex(index)
        if holdsNumber(at: whole) { numbers[whole] = number } else { overwrite(index, with: .number(number)) }
    }

    /// Promises to free nothing, so that a loop of writes need not retain its arrays. That is for arrays of numbers or
    /// booleans; should anything else be there, it is kept for good.
    @inline(never) @_effects(releasenone)
    func overwrite(_ index: Double, with value: JSValue) {
        switch get(index) {
        case .undefined, .null, .number, .boolean: break
        case let replaced: UnsafeMutablePointer<JSValue>.allocate(capacity: 1).initialize(to: replaced)
        }
        set(index, value)
    }

    func set(_ index: Int, _ value: JSValue) {
        if index >= 0 { store(value, at: index) } else { set(Double(index), value) }
    }

    @inline(never)
    func set(_ index: Double, _ value: JSValue) {
        if !assign(value, at: JS.exactIndex(index)) { setData(JS.text(index), value) }
    }

    override func assign(_ value: JSValue, at index: Int) -> Bool {
        guard index >= 0, index < 0xFFFF_FFFF else { return false }
        store(value, at: index)
        return true
    }

    /// The index is not negative, and may be past the end.
    @inline(never)
    func store(_ value: JSValue?, at index: Int) {
        guard index < count else {
            extend(to: index)
            return append(value)
        }
        switch value {
        case .number(let number) where storage == .numbers: numbers[index] = number
        case .boolean(let flag) where storage == .booleans: booleans[index] = flag
        case .object(let object) where storage == .objects: objects[index] = object
        default:
            if storage != .mixed { convert(to: .mixed) }
            let fillsHole = awaitedNumbers > 0 && slots[index] == nil
            slots[index] = value
            if fillsHole {
                awaitedNumbers -= 1
                if awaitedNumbers == 0 { storeNumbersIfPossible() }
            }
        }
    }

    @discardableResult
    func pushNumber(_ number: Double) -> Int {
        if storage == .numbers && count < capacity {
            numbers[count] = number
            count &+= 1
            numberCount = count
        } else {
            append(.number(number))
        }
        return count
    }

    @discardableResult
    func pushOne(_ value: JSValue) -> Int {
        append(value)
        return count
    }

    /// `total` is how many elements to make room for, should it need to grow.
    @inline(never) @_effects(releasenone)
    func append(_ value: JSValue?, expecting total: Int = 4) {
        let kind = Storage(for: value)
        if storage != kind && storage != .mixed { convert(to: count == 0 ? kind : .mixed) }
        if count == capacity { reserve(Swift.max(total, count &* 2, count &+ 1)) }
        AnyJSArray.initialize(start, as: storage, at: count, to: value)
        setCount(count &+ 1)
    }

    // MARK: Storage

    /// Adds holes up to a length.
    func extend(to length: Int) {
        guard length > count else { return }
        if storage == .numbers { awaitedNumbers = Int32(clamping: length - count) }
        if storage != .mixed { convert(to: .mixed) }
        if length > capacity { reserve(Swift.max(length, count &* 2)) }
        (slots + count).initialize(repeating: nil, count: length - count)
        count = length
    }

    func truncate(to length: Int) {
        let removed = count &- length
        setCount(length)
        release(from: length, count: removed)
    }

    /// Replaces `removed` elements at an index with `added` that the caller must overwrite.
    @inline(never)
    func resizeRange(at index: Int, removing removed: Int, adding added: Int) {
        let (growth, stride) = (added - removed, storage.stride)
        release(from: index, count: removed)
        if index == 0 && growth <= headroom {
            start -= growth * stride
            (headroom, capacity) = (headroom - growth, capacity + growth)
        } else {
            if count + growth > capacity { reserve(Swift.max(count + growth, count &* 2)) }
            let tail = start + (index + removed) * stride
            (tail + growth * stride).copyMemory(from: tail, byteCount: (count - index - removed) * stride)
        }
        setCount(count + growth)
        switch storage {
        case .numbers: (numbers + index).initialize(repeating: 0, count: added)
        case .booleans: (booleans + index).initialize(repeating: false, count: added)
        case .objects: (objects + index).initialize(repeating: self, count: added)
        case .mixed: (slots + index).initialize(repeating: .number(0), count: added)
        }
    }

    /// Replaces all the elements with `length` copies of a value.
    @inline(never)
    func refill(with value: JSValue, length: Int) {
        truncate(to: 0)
        let kind = Storage(for: value)
        if storage != kind { replaceStorage(with: start, capacity: 0, as: kind) }
        reserve(length)
        switch value {
        case .number(let number): numbers.initialize(repeating: number, count: length)
        case .boolean(let flag): booleans.initialize(repeating: flag, count: length)
        case .object(let object): objects.initialize(repeating: object, count: length)
        default: slots.initialize(repeating: value, count: length)
        }
        setCount(length)
    }

    @inline(never)
    func reserve(_ total: Int) {
        guard total > capacity else { return }
        let grown = AnyJSArray.allocate(total, as: storage)
        grown.copyMemory(from: start, byteCount: count &* storage.stride)
        replaceStorage(with: grown, capacity: total, as: storage)
    }

    private func setCount(_ length: Int) {
        count = length
        numberCount = storage == .numbers ? length : 0
    }

    /// Every element suits the new storage.
    @inline(never)
    private func convert(to kind: Storage) {
        let converted = capacity == 0 ? start : AnyJSArray.allocate(capacity, as: kind)
        for index in 0..<count { AnyJSArray.initialize(converted, as: kind, at: index, to: element(at: index)) }
        release(from: 0, count: count)
        replaceStorage(with: converted, capacity: capacity, as: kind)
    }

    private func storeNumbersIfPossible() {
        for index in 0..<count { guard case .number = slots[index] else { return } }
        convert(to: .numbers)
    }

    private func replaceStorage(with memory: UnsafeMutableRawPointer, capacity: Int, as kind: Storage) {
        freeStorage()
        (start, headroom, storage) = (memory, 0, kind)
        self.capacity = capacity
        setCount(count)
    }

    private func release(from index: Int, count: Int) {
        if storage == .objects { (objects + index).deinitialize(count: count) }
        if storage == .mixed { (slots + index).deinitialize(count: count) }
    }

    private func freeStorage() {
        if capacity &+ headroom > 0 { (start - headroom &* storage.stride).deallocate() }
    }

    @inline(__always)
    private static func initialize(_ memory: UnsafeMutableRawPointer, as kind: Storage, at index: Int, to value: JSValue?) {
        func put<Element>(_ element: Element) {
            (memory.assumingMemoryBound(to: Element.self) + index).initialize(to: element)
        }
        switch value {
        case .number(let number) where kind == .numbers: put(number)
        case .boolean(let flag) where kind == .booleans: put(flag)
        case .object(let object) where kind == .objects: put(object)
        default: put(value)
        }
    }

    private static func allocate(_ count: Int, as kind: Storage) -> UnsafeMutableRawPointer {
        guard count <= 1 << 29 else { JSConsole.fail("RangeError: an array is too long to hold in memory") }
        return UnsafeMutableRawPointer.allocate(byteCount: count &* kind.stride, alignment: 8)
    }
}
