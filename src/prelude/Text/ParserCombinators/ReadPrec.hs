{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that know the precedence of their context.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Control.Monad.Fail
import GHC.Base
import GHC.Num
import Text.ParserCombinators.ReadP (ReadP, ReadS)
import qualified Text.ParserCombinators.ReadP as P

type Prec = Int

newtype ReadPrec a = P (Prec -> ReadP a)

instance Functor ReadPrec where
  fmap f (P parser) = P (\context -> fmap f (parser context))

instance Applicative ReadPrec where
  pure x = lift (pure x)
  (<*>) = ap

instance Monad ReadPrec where
  P parser >>= f = P (\context -> parser context >>= \x -> readPrec_to_P (f x) context)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift parser = P (\_ -> parser)

prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (P parser) = P (\context -> if context <= level then parser level else P.pfail)

step :: ReadPrec a -> ReadPrec a
step (P parser) = P (\context -> parser (context + 1))

reset :: ReadPrec a -> ReadPrec a
reset (P parser) = P (\_ -> parser minPrec)

get :: ReadPrec Char
get = lift P.get

look :: ReadPrec String
look = lift P.look

(+++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
P left +++ P right = P (\context -> left context P.+++ right context)

(<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
P left <++ P right = P (\context -> left context P.<++ right context)

pfail :: ReadPrec a
pfail = lift P.pfail

choice :: [ReadPrec a] -> ReadPrec a
choice parsers = foldr (+++) pfail parsers

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (P parser) = parser

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = P

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (P parser) context = P.readP_to_S (parser context)

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec reader = P (\context -> P.readS_to_P (reader context))
