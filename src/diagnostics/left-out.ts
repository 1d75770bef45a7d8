// Exports of the original libraries that the bundled ones lack. A program that uses one is valid, and must be told so.

const LEFT_OUT: Readonly<Record<string, string>> = {
  "Control.Applicative": "WrapArrow WrappedArrow unwrapArrow",
  "Control.Concurrent": `
    Chan MVar QSem QSemN ThreadId addMVarFinalizer dupChan forkFinally forkIO forkIOWithUnmask forkOS forkOSWithUnmask forkOn
    forkOnWithUnmask getChanContents getNumCapabilities isCurrentThreadBound isEmptyMVar killThread mkWeakMVar mkWeakThreadId
    modifyMVar modifyMVarMasked modifyMVarMasked_ modifyMVar_ myThreadId newChan newEmptyMVar newMVar newQSem newQSemN putMVar
    readChan readMVar rtsSupportsBoundThreads runInBoundThread runInUnboundThread setNumCapabilities signalQSem signalQSemN
    swapMVar takeMVar threadCapability threadWaitRead threadWaitReadSTM threadWaitWrite threadWaitWriteSTM throwTo tryPutMVar
    tryReadMVar tryTakeMVar waitQSem waitQSemN withMVar withMVarMasked writeChan writeList2Chan yield`,
  "Control.DeepSeq": "NFData1 NFData2 liftRnf liftRnf2 rnf1 rnf2",
  "Control.Exception": "AllocationLimitExceeded BlockedIndefinitelyOnSTM CompactionFailed NestedAtomically throwTo",
  "Control.Monad.ST.Unsafe": "unsafeDupableInterleaveST",
  "Data.Array.IO": "hGetArray hPutArray",
  "Data.Array.Unsafe": "castIOUArray castSTUArray unsafeForeignPtrToStorableArray",
  "Data.Bifoldable": `
    biand biasum biconcat bifind bifoldl' bifoldl1 bifoldlM bifoldr' bifoldr1 bifoldrM biforM_ bimapM_ bimaximum bimaximumBy
    biminimum biminimumBy bimsum binotElem bior bisequenceA_ bisequence_`,
  "Data.Bitraversable": "biforM bimapAccumL bimapAccumR",
  "Data.Functor.Classes": "Eq2 Ord2 Read1 Read2 Show2 compare2 eq2 liftCompare2 liftEq2 liftReadsPrec liftShowsPrec2 readsPrec1",
  "Data.Graph": "bcc",
  "Data.IORef": "mkWeakIORef",
  "Data.Proxy": "KProxy",
  "Data.Semigroup": "Option getOption option",
  "Data.Typeable": `
    :~: :~~: HRefl Refl eqT gcast1 gcast2 rnfTyCon rnfTypeRep tyConFingerprint tyConPackage typeOf1 typeOf2 typeOf3 typeOf4
    typeOf5 typeOf6 typeOf7 typeRepFingerprint`,
  "Debug.Trace": "putTraceMsg traceEvent traceEventIO traceMarker traceMarkerIO",
  "GHC.Exts": "IsList Item toList fromList fromListN",
  "GHC.Stack": "currentCallStack errorWithStackTrace fromCallSiteList pushCallStack withFrozenCallStack",
  "System.Directory": `
    Permissions XdgCache XdgConfig XdgConfigDirs XdgData XdgDataDirs XdgDirectory XdgDirectoryList canonicalizePath
    copyFileWithMetadata copyPermissions createDirectoryLink createFileLink emptyPermissions exeExtension executable
    findExecutable findExecutables findExecutablesInDirectories findFile findFileWith findFiles findFilesWith getAccessTime
    getAppUserDataDirectory getHomeDirectory getModificationTime getPermissions getSymbolicLinkTarget
    getUserDocumentsDirectory getXdgDirectory getXdgDirectoryList isSymbolicLink makeAbsolute makeRelativeToCurrentDirectory
    pathIsSymbolicLink readable removeDirectoryLink removeDirectoryRecursive removePathForcibly renameDirectory renamePath
    searchable setAccessTime setCurrentDirectory setModificationTime setOwnerExecutable setOwnerReadable setOwnerSearchable
    setOwnerWritable setPermissions withCurrentDirectory writable`,
  "System.Environment": "getExecutablePath",
  "System.IO": `
    hGetBuf hGetBufNonBlocking hGetBufSome hPutBuf hPutBufNonBlocking hShow openBinaryTempFileWithDefaultPermissions
    openTempFileWithDefaultPermissions utf16 utf16be utf16le utf32 utf32be utf32le utf8_bom`,
  "System.IO.Unsafe": "unsafeFixIO",
  "System.Random": "Finite genByteString genShortByteString",
  "Test.QuickCheck": `
    >< Arbitrary1 Arbitrary2 Confidence ShrinkState Shrinking Smart allProperties arbitrary1 arbitrary2 certainty
    checkCoverage checkCoverageWith coverTable failingClasses forAllProperties function functionBoundedEnum functionIntegral
    functionMap functionRealFrac functionShow functionVoid genericCoarbitrary genericShrink labelledExamples
    labelledExamplesResult labelledExamplesWith labelledExamplesWithResult liftArbitrary liftArbitrary2 liftShrink liftShrink2
    monomorphic numShrinkFinal numShrinkTries polyQuickCheck polyVerboseCheck propertyForAllShrinkShow quickCheckAll
    recursivelyShrink shrink1 shrink2 shrinkInit shrinkState stdConfidence subterms tolerance verboseCheckAll verboseShrinking
    within`,
};

export const leftOutOf = (module: string): string[] =>
  Object.hasOwn(LEFT_OUT, module) ? (LEFT_OUT[module] ?? "").trim().split(/\s+/) : [];

/** A note, if the name is one that GHC would have found in one of these modules. */
export function leftOutNote(text: string, modules: readonly string[]): string | undefined {
  const module = modules.find((name) => leftOutOf(name).includes(text));
  return module && `‘${text}’ is not supported: GHC's ${module} exports it, but hasklet's does not`;
}
