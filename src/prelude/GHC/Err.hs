{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Err (error, errorWithoutStackTrace, undefined) where

import GHC.Stack.Types
import GHC.Types

foreign import link "GHC.Exception:raiseErrorCall" raiseErrorCall :: [Char] -> CallStack -> a

foreign import link "GHC.Exception:raiseErrorCallPlain" raiseErrorCallPlain :: [Char] -> a

{-# NOINLINE error #-}
error :: HasCallStack => [Char] -> a
error message = raiseErrorCall message callStack

{-# NOINLINE errorWithoutStackTrace #-}
errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace message = raiseErrorCallPlain message

{-# NOINLINE undefined #-}
undefined :: HasCallStack => a
undefined =
  raiseErrorCall "Prelude.undefined" (pushCallSite "error" "libraries/base/GHC/Err.hs:75:14 in base:GHC.Err" callStack)
