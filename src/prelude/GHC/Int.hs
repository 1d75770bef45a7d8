{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module GHC.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Bits
import GHC.Ix
import GHC.Read (Read (..))
import Hasklet.Sized

newtype Int8 = I8 (Sized Int8) deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Ix, Bits, FiniteBits)

instance Width Int8 where width = Layout "Int8" 8 True
instance Show Int8 where showsPrec = showsSized
instance Read Int8 where readPrec = readSized

newtype Int16 = I16 (Sized Int16) deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Ix, Bits, FiniteBits)

instance Width Int16 where width = Layout "Int16" 16 True
instance Show Int16 where showsPrec = showsSized
instance Read Int16 where readPrec = readSized

newtype Int32 = I32 (Sized Int32) deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Ix, Bits, FiniteBits)

instance Width Int32 where width = Layout "Int32" 32 True
instance Show Int32 where showsPrec = showsSized
instance Read Int32 where readPrec = readSized

newtype Int64 = I64 (Sized Int64) deriving (Eq, Ord, Num, Real, Enum, Integral, Bounded, Ix, Bits, FiniteBits)

instance Width Int64 where width = Layout "Int64" 64 True
instance Show Int64 where showsPrec = showsSized
instance Read Int64 where readPrec = readSized
