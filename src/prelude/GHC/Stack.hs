module GHC.Stack
  ( HasCallStack, CallStack, callStack, emptyCallStack, freezeCallStack, popCallStack, prettyCallStack
  , SrcLoc (..), getCallStack, prettySrcLoc, pushCallStack, fromCallSiteList, withFrozenCallStack
  , currentCallStack, whoCreated, renderStack, errorWithStackTrace
  ) where

import GHC.Stack.Types hiding (prettyCallStack)
import qualified GHC.Stack.Types as Types
import Hasklet.Prim (primCoerce)

data SrcLoc = SrcLoc
  { srcLocPackage :: [Char]
  , srcLocModule :: [Char]
  , srcLocFile :: [Char]
  , srcLocStartLine :: Int
  , srcLocStartCol :: Int
  }
  deriving (Eq, Show)

instance Show CallStack where
  showsPrec context = showsPrec context . getCallStack

freezeCallStack, popCallStack :: CallStack -> CallStack
freezeCallStack = FreezeCallStack
popCallStack (PushCallStack _ _ outer) = outer
popCallStack stack = stack

getCallStack :: CallStack -> [([Char], SrcLoc)]
getCallStack EmptyCallStack = []
getCallStack (FreezeCallStack stack) = getCallStack stack
getCallStack (PushCallStack function site outer) = (function, locate site) : getCallStack outer

-- | Reads @file:line:column in package:module@ from the right, as a file's name may hold anything.
locate :: String -> SrcLoc
locate site = SrcLoc package name file (read line) (read column)
  where
    (withPackage, name) = splitAtLast ':' site
    (withIn, package) = splitAtLast ' ' withPackage
    (withLine, column) = splitAtLast ':' (fst (splitAtLast ' ' withIn))
    (file, line) = splitAtLast ':' withLine
    splitAtLast separator text =
      let (after, before) = break (== separator) (reverse text) in (reverse (drop 1 before), reverse after)

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package name file line column) = concat [file, ":", show line, ":", show column, " in ", package, ":", name]

prettyCallStack :: CallStack -> String
prettyCallStack = Types.prettyCallStack

pushCallStack :: ([Char], SrcLoc) -> CallStack -> CallStack
pushCallStack (function, place) = pushCallSite function (prettySrcLoc place)

fromCallSiteList :: [([Char], SrcLoc)] -> CallStack
fromCallSiteList = foldr pushCallStack emptyCallStack

-- | At run time this is a function of the class's dictionary, which has the shape of 'Given'.
newtype Wanting a = Wanting (HasCallStack => a)

data Given = Given CallStack

withFrozenCallStack :: forall a. HasCallStack => (HasCallStack => a) -> a
withFrozenCallStack body = giving (freezeCallStack (popCallStack callStack)) (Wanting body)

{-# NOINLINE giving #-}
giving :: CallStack -> Wanting a -> a
giving stack wanting = primCoerce wanting (Given stack)

-- GHC knows these stacks only when profiling.

currentCallStack :: IO [String]
currentCallStack = return []

whoCreated :: a -> IO [String]
whoCreated _ = currentCallStack

errorWithStackTrace :: String -> a
errorWithStackTrace = errorWithoutStackTrace

renderStack :: [String] -> String
renderStack frames = "CallStack (from -prof):" ++ concatMap ("\n  " ++) (reverse frames)
