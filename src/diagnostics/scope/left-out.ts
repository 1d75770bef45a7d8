// Exports of the original libraries that the bundled ones lack. A program that uses one is valid,
// and must be told so.

const LEFT_OUT: Readonly<Record<string, string>> = {
  "Control.Applicative": "WrapArrow WrappedArrow unwrapArrow",
  "Control.Concurrent": `
    Chan MVar QSem QSemN ThreadId addMVarFinalizer dupChan forkFinally forkIO forkIOWithUnmask
    forkOS forkOSWithUnmask forkOn forkOnWithUnmask getChanContents getNumCapabilities
    isCurrentThreadBound isEmptyMVar killThread mkWeakMVar mkWeakThreadId modifyMVar
    modifyMVarMasked modifyMVarMasked_ modifyMVar_ myThreadId newChan newEmptyMVar newMVar newQSem
    newQSemN putMVar readChan readMVar rtsSupportsBoundThreads runInBoundThread runInUnboundThread
    setNumCapabilities signalQSem signalQSemN swapMVar takeMVar threadCapability threadWaitRead
    threadWaitReadSTM threadWaitWrite threadWaitWriteSTM throwTo tryPutMVar tryReadMVar
    tryTakeMVar waitQSem waitQSemN withMVar withMVarMasked writeChan writeList2Chan yield`,
  "Control.Exception": "throwTo",
  "Data.Array.IO": "hGetArray hPutArray",
  "Data.Array.Unsafe": "castIOUArray castSTUArray unsafeForeignPtrToStorableArray",
  "Data.Graph": "bcc",
  "Data.IORef": "mkWeakIORef",
  "Data.Typeable": ":~: :~~: HRefl Refl eqT tyConFingerprint tyConPackage typeRepFingerprint",
  "GHC.Exts": "IsList Item toList fromList fromListN",
  "System.Directory": `
    Permissions XdgCache XdgConfig XdgConfigDirs XdgData XdgDataDirs XdgDirectory XdgDirectoryList
    canonicalizePath copyFileWithMetadata copyPermissions createDirectoryLink createFileLink
    emptyPermissions exeExtension executable findExecutable findExecutables
    findExecutablesInDirectories findFile findFileWith findFiles findFilesWith getAccessTime
    getAppUserDataDirectory getHomeDirectory getModificationTime getPermissions
    getSymbolicLinkTarget getUserDocumentsDirectory getXdgDirectory getXdgDirectoryList
    isSymbolicLink makeAbsolute makeRelativeToCurrentDirectory pathIsSymbolicLink readable
    removeDirectoryLink removeDirectoryRecursive removePathForcibly renameDirectory renamePath
    searchable setAccessTime setCurrentDirectory setModificationTime setOwnerExecutable
    setOwnerReadable setOwnerSearchable setOwnerWritable setPermissions withCurrentDirectory
    writable`,
  "System.Environment": "getExecutablePath",
  "System.IO": "hGetBuf hGetBufNonBlocking hGetBufSome hPutBuf hPutBufNonBlocking hShow",
  "System.Random": "Finite genByteString genShortByteString",
  "Test.QuickCheck": `
    Confidence allProperties certainty checkCoverage checkCoverageWith forAllProperties
    genericCoarbitrary genericShrink labelledExamples labelledExamplesResult labelledExamplesWith
    labelledExamplesWithResult monomorphic polyQuickCheck polyVerboseCheck quickCheckAll
    recursivelyShrink stdConfidence subterms tolerance verboseCheckAll within`,
};

const SPACES = /\s+/;

export const leftOutOf = (module: string): string[] =>
  Object.hasOwn(LEFT_OUT, module) ? (LEFT_OUT[module] ?? "").trim().split(SPACES) : [];

/** A note, if the name is one that GHC would have found in one of these modules. */
export function leftOutNote(text: string, modules: readonly string[]): string | undefined {
  const module = modules.find((name) => leftOutOf(name).includes(text));
  return module && `‘${text}’ is not supported: GHC's ${module} exports it, but hasklet's does not`;
}

export const moduleThatLacks = (text: string): string | undefined =>
  Object.keys(LEFT_OUT).find((module) => leftOutOf(module).includes(text));
