/** The names that a program's own declarations must keep clear of. A test holds these lists to the shims. */

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

const KEYWORDS = words(`
  Any AnyObject Protocol Self Type any as associatedtype async await borrowing break case catch class consume consuming
  continue default defer deinit didSet discard do each else enum extension fallthrough false fileprivate for func guard
  if import in init inout internal is let nil operator precedencegroup private protocol public repeat rethrows return
  self some static struct subscript super switch then throw throws true try typealias var where while willSet yield
  __COLUMN__ __DSO_HANDLE__ __FILE__ __FUNCTION__ __LINE__ __consuming __owned __shared _modify _read
`);

/** What printed code names without declaring it, apart from the shims. */
const PRINTED = words("Bool Double Int Void stride");

/** The members of `JSObject` and `JSError`, which every class inherits. */
const INHERITED = words(`
  downcast fieldNames getData jsAccessor jsClass jsDefine jsErrorName jsLookup jsOwn jsProperties jsPrototype jsTable
  jsTag readField setData setUpError spareFieldNames with withAllOf withGetter withSetter writeField
`);

/** The shims share the program's module, so its top-level names would hide these from them. */
const STANDARD_LIBRARY = words(`
  CChar CustomStringConvertible Equatable Error ExpressibleByStringInterpolation ExpressibleByStringLiteral Float Int16
  Int32 Int8 IteratorProtocol ManagedBuffer MemoryLayout Never ObjectIdentifier Optional Sendable Sequence StaticString
  String StringInterpolationProtocol Swift UInt UInt16 UInt32 UInt64 UInt8 UTF8 Unicode UnsafeBufferPointer
  UnsafeMutablePointer UnsafeMutableRawPointer UnsafePointer UnsafeRawPointer type unsafeDowncast
  withUnsafeMutablePointer withVaList Foundation _Concurrency AnyClass Array BinaryFloatingPoint BinaryInteger Int64
  Unmanaged isKnownUniquelyReferenced _fastPath _slowPath swap HTTPURLResponse NSCondition NSObject
  ProcessInfo URLRequest URLSession URLSessionConfiguration URLSessionTask URLSessionTaskDelegate Real RedirectRefuser
  ReplyInbox
`);

const C_LIBRARY = words(`
  CLOCK_MONOTONIC CLOCK_REALTIME CLOCK_THREAD_CPUTIME_ID SA_ONSTACK SIGBUS SIGILL SIGSEGV SIGTRAP _exit acos acosh asin
  asinh atan atan2 atanh cbrt clock_gettime cos cosh exit exp expm1 fflush fputs free fwrite localtime_r log log10 log1p
  log2 calloc malloc realloc memcmp memcpy clockid_t nanosleep pow pthread_attr_init pthread_attr_setstacksize
  pthread_attr_t pthread_create pthread_join pthread_t PTHREAD_MUTEX_RECURSIVE pthread_cond_init pthread_cond_signal
  pthread_cond_t pthread_cond_timedwait pthread_mutex_init pthread_mutex_lock pthread_mutex_t pthread_mutex_unlock
  pthread_mutexattr_init pthread_mutexattr_settype pthread_mutexattr_t memchr qsort tzset vsnprintf sigaction
  sigaltstack sin sinh stack_t stderr stdout tan tanh time_t timespec tm
`);

export const RESERVED_LOCALS: ReadonlySet<string> = new Set([...KEYWORDS, ...PRINTED]);
export const RESERVED_MEMBERS: ReadonlySet<string> = new Set([...RESERVED_LOCALS, ...INHERITED]);
export const RESERVED_TOP_LEVEL: ReadonlySet<string> = new Set([
  ...RESERVED_MEMBERS,
  ...STANDARD_LIBRARY,
  ...C_LIBRARY,
]);

/** After `value.`, where `value` is implicitly unwrapped, these would mean the optional's own members. */
export const OPTIONAL_MEMBERS: ReadonlySet<string> = new Set(
  words("customMirror debugDescription encode flatMap hash hashValue map publisher take unsafelyUnwrapped unwrapped"),
);

/** Moves a wish out of the shims' namespace, in which no name starts with `JSON`. */
export function outsideShims(wish: string): string {
  return wish.replace(/^([#$]*(?:Any)?)JS(?!ON)/, "$1Js");
}
