{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Stack.Types (CallStack (..), HasCallStack (..), emptyCallStack, pushCallSite, prettyCallStack) where

import GHC.Types

-- | A frame holds the function called and the place of the call, such as @Main.hs:3:7 in main:Main@.
data CallStack = EmptyCallStack | PushCallStack [Char] [Char] CallStack | FreezeCallStack CallStack

-- | The constraint solver supplies the instances.
class HasCallStack where
  callStack :: CallStack

emptyCallStack :: CallStack
emptyCallStack = EmptyCallStack

pushCallSite :: [Char] -> [Char] -> CallStack -> CallStack
pushCallSite _ _ frozen@(FreezeCallStack _) = frozen
pushCallSite function site stack = PushCallStack function site stack

foreign import link "GHC.Base:++" append :: [a] -> [a] -> [a]

prettyCallStack :: CallStack -> [Char]
prettyCallStack stack = case frames stack of
  [] -> []
  text -> append "CallStack (from HasCallStack):" text
  where
    frames EmptyCallStack = []
    frames (FreezeCallStack inner) = frames inner
    frames (PushCallStack function site outer) =
      append "\n  " (append function (append ", called at " (append site (frames outer))))
