{-# LANGUAGE NoImplicitPrelude #-}

module GHC.IO.IOMode (IOMode (..)) where

import GHC.Base
import GHC.Enum
import GHC.Read
import GHC.Show
import Hasklet.Derive ()
import Hasklet.DeriveRead ()

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Enum, Show, Read)
