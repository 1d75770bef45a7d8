{-# LANGUAGE NoImplicitPrelude #-}

module Prelude
  ( -- Basic types
    Bool (..), (&&), (||), not, otherwise, Maybe (..), maybe, Either (..), either, Ordering (..), Char, String
  , fst, snd, curry, uncurry, Eq (..), Ord (..), Enum (..), Bounded (..)
    -- Numbers
  , Int, Integer, Float, Double, Rational, Word, Num (..), Real (..), Integral (..), Fractional (..)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , RealFrac (..), RealFloat (..), subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
    -- Monoids, functors and monads
  , Semigroup ((<>)), Monoid (..), Functor (..), (<$>), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..)
  , mapM_, sequence_, (=<<)
  , Foldable (elem, foldMap, foldr, foldl, foldr1, foldl1, maximum, minimum, product, sum, null, length), Traversable (..)
    -- Functions
  , id, const, (.), flip, ($), until, asTypeOf, error, errorWithoutStackTrace, undefined, seq, ($!)
    -- Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle, take, drop, takeWhile, dropWhile, span, break, splitAt
  , notElem, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
    -- To and from text
  , ShowS, Show (..), shows, showChar, showString, showParen, ReadS, Read (readsPrec, readList), reads, readParen, read, lex
    -- Input and output
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Control.Monad.Fail
import Data.Either
import Data.Foldable
import Data.Functor
import Data.Maybe
import Data.OldList (lines, unlines, unwords, words)
import Data.Traversable
import Data.Tuple
import GHC.Base hiding (foldr)
import GHC.Enum
import GHC.Float (Floating (..), RealFloat (..))
import GHC.IO.Exception (IOError, ioError, userError)
import GHC.List hiding
  ( all, and, any, concat, concatMap, elem, foldl, foldl1, foldr, foldr1, length, maximum, minimum, notElem, null, or
  , product, sum
  )
import GHC.Num
import GHC.Real
import GHC.Show
import Hasklet.Derive ()
import System.IO
import Text.Read (Read (..), ReadS, lex, read, readParen, reads)
