{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that give every parse, those that read less input first.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1, skipSpaces
  , choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1, endBy, endBy1
  , chainr, chainl, chainl1, chainr1, manyTill, readP_to_S, readS_to_P
  ) where

import Control.Monad.Fail
import GHC.Base hiding (many)
import GHC.List
import GHC.Num
import GHC.Unicode (isSpace)

infixr 5 +++, <++

type ReadS a = String -> [(a, String)]

-- | A result, the number of characters read, and the input left.
data Parse a = Parse a Int String

-- | Takes an offset and the input from there, and gives the parses in order of their offsets.
type Run r = Int -> String -> [Parse r]

newtype ReadP a = R (forall r. (a -> Run r) -> Run r)

andThen :: ReadP a -> (a -> Run r) -> Run r
andThen (R parser) = parser

parses :: ReadP a -> Run a
parses parser = parser `andThen` \x at rest -> [Parse x at rest]

-- | Interleaves two lists of parses that started at the given offset.
merge :: Int -> [Parse r] -> [Parse r] -> [Parse r]
merge _ [] rights = rights
merge start lefts@(left@(Parse _ leftEnd _) : laterLefts) rights
  | leftEnd /= start, right@(Parse _ rightEnd _) : laterRights <- rights, rightEnd < leftEnd =
      right : merge rightEnd lefts laterRights
  | otherwise = left : merge leftEnd laterLefts rights

-- | Continues from each of the parses.
resume :: (a -> Run r) -> [Parse a] -> [Parse r]
resume _ [] = []
resume next [Parse x at rest] = next x at rest
resume next (Parse x at rest : others) = merge at (next x at rest) (resume next others)

instance Functor ReadP where
  fmap f parser = R (\next -> parser `andThen` \x -> next (f x))

instance Applicative ReadP where
  pure x = R (\next -> next x)
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad ReadP where
  parser >>= f = R (\next at input -> andThen parser (\x after rest -> andThen (f x) next after rest) at input)

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser input = [(x, rest) | Parse x _ rest <- parses parser 0 input]

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = R (\next at input -> resume next [Parse x (at + length input - length rest) rest | (x, rest) <- reader input])

get :: ReadP Char
get = satisfy (const True)

look :: ReadP String
look = R (\next at input -> next input at input)

pfail :: ReadP a
pfail = R (\_ _ _ -> [])

eof :: ReadP ()
eof = look >>= \input -> if null input then return () else pfail

(+++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = R (\next at input -> merge at (andThen left next at input) (andThen right next at input))

(<++) :: ReadP a -> ReadP a -> ReadP a
left <++ right = R (\next at input -> case parses left at input of
  [] -> andThen right next at input
  found -> resume next found)

gather :: ReadP a -> ReadP (String, a)
gather parser = R (\next at input -> andThen parser (\x after -> next (take (after - at) input, x) after) at input)

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = R (\next at input -> case input of
  c : rest | test c -> next c (at + 1) rest
  _ -> [])

char :: Char -> ReadP Char
char c = satisfy (c ==)

string :: String -> ReadP String
string text = foldr (\c rest -> char c >> rest) (return text) text

munch :: (Char -> Bool) -> ReadP String
munch test = R (\next at input ->
  let go !n (c : rest) | test c = go (n + 1) rest
      go n rest = next (take n input) (at + n) rest
   in go 0 input)

munch1 :: (Char -> Bool) -> ReadP String
munch1 test = liftM2 (:) (satisfy test) (munch test)

skipSpaces :: ReadP ()
skipSpaces = () <$ munch isSpace

choice :: [ReadP a] -> ReadP a
choice parsers = foldr (+++) pfail parsers

count :: Int -> ReadP a -> ReadP [a]
count n item = if n <= 0 then return [] else liftM2 (:) item (count (n - 1) item)

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close inner = open *> inner <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ return fallback

optional :: ReadP a -> ReadP ()
optional parser = option () (() <$ parser)

many :: ReadP a -> ReadP [a]
many item = go []
  where
    go seen = return (reverse seen) +++ (item >>= \x -> go (x : seen))

many1 :: ReadP a -> ReadP [a]
many1 item = liftM2 (:) item (many item)

skipMany :: ReadP a -> ReadP ()
skipMany item = () <$ many item

skipMany1 :: ReadP a -> ReadP ()
skipMany1 item = item >> skipMany item

sepBy :: ReadP a -> ReadP sep -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)

sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy1 item separator = liftM2 (:) item (many (separator >> item))

endBy :: ReadP a -> ReadP sep -> ReadP [a]
endBy item terminator = many (item <* terminator)

endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
endBy1 item terminator = many1 (item <* terminator)

chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator fallback = option fallback (chainl1 operand operator)

chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 operand operator = operand >>= \x -> option x (liftM2 (\f y -> f x y) operator (chainr1 operand operator))

chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator = operand >>= extend
  where
    extend x = option x (operator >>= \f -> operand >>= \y -> extend (f x y))

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = go []
  where
    go seen = (reverse seen <$ end) <++ (item >>= \x -> go (x : seen))
