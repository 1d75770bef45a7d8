module GHC.Stack
  ( HasCallStack, CallStack, callStack, emptyCallStack, freezeCallStack, popCallStack, prettyCallStack
  , SrcLoc (..), getCallStack, prettySrcLoc
  ) where

import GHC.Stack.Types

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
