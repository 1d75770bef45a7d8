{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Char (chr) where

import GHC.Base
import GHC.Show

chr :: Int -> Char
chr code = if code >= 0 && code <= 0x10FFFF then unsafeChr code else badCode code

{-# NOINLINE badCode #-}
badCode :: Int -> a
badCode code = errorWithoutStackTrace ("Prelude.chr: bad argument: " ++ showsPrec 9 code "")
