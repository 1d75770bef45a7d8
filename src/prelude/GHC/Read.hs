{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Read
  ( Read (..), ReadS, readParen, readListDefault, readListPrecDefault, lex, lexLitChar, readLitChar, lexDigits
  , lexP, expectP, paren, parens, list, choose, readNumber, readApplied
  ) where

import Data.Functor
import Data.Maybe
import Data.Tuple
import GHC.Base
import GHC.Float
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Unicode
import Text.ParserCombinators.ReadP (ReadS, readP_to_S)
import qualified Text.ParserCombinators.ReadP as P
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))
import qualified Text.Read.Lex as Lex

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  {-# MINIMAL readsPrec | readPrec #-}
  readsPrec context = readPrec_to_S readPrec context
  readList = readPrec_to_S (list readPrec) minPrec
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (const readList)

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = list readPrec

readParen :: Bool -> ReadS a -> ReadS a
readParen required reader input = if required then wrapped else reader input ++ wrapped
  where
    wrapped = [(x, end) | ("(", inside) <- lex input, (x, rest) <- readParen False reader inside, (")", end) <- lex rest]

lex :: ReadS String
lex = readP_to_S Lex.hsLex

lexLitChar :: ReadS String
lexLitChar = readP_to_S (withoutEmptyEscapes . fst <$> P.gather Lex.lexChar)
  where
    withoutEmptyEscapes ('\\' : '\\' : _) = "\\\\"
    withoutEmptyEscapes ('\\' : '&' : _) = []
    withoutEmptyEscapes (c : cs) = c : withoutEmptyEscapes cs
    withoutEmptyEscapes [] = []

readLitChar :: ReadS Char
readLitChar = readP_to_S Lex.lexChar

lexDigits :: ReadS String
lexDigits = readP_to_S (P.munch1 isDigit)

lexP :: ReadPrec Lexeme
lexP = lift Lex.lex

expectP :: Lexeme -> ReadPrec ()
expectP lexeme = lift (Lex.expect lexeme)

punctuation :: Char -> ReadPrec Char
punctuation c = lift (P.skipSpaces >> P.char c)

paren :: ReadPrec a -> ReadPrec a
paren inner = punctuation '(' >> reset inner <* punctuation ')'

-- | Allows any number of parentheses, or none.
parens :: ReadPrec a -> ReadPrec a
parens inner = lift P.skipSpaces >> look >>= \case
  '(' : _ -> inner +++ paren (parens inner)
  _ -> inner

list :: ReadPrec a -> ReadPrec [a]
list item = parens (punctuation '[' >> ([] <$ punctuation ']') +++ from [])
  where
    from seen = reset item >>= \x -> lift (P.skipSpaces >> P.get) >>= \case
      ',' -> from (x : seen)
      ']' -> return (reverse (x : seen))
      _ -> pfail

choose :: [(String, ReadPrec a)] -> ReadPrec a
choose alternatives = lexP >>= \case
  Ident name -> named name
  Symbol name -> named name
  _ -> pfail
  where
    named name = choice [parser | (key, parser) <- alternatives, key == name]

-- | A name applied to one argument.
readApplied :: Read a => String -> (a -> b) -> ReadPrec b
readApplied name build = parens (prec 10 (expectP (Ident name) >> build <$> step readPrec))

readEnumeration :: [(String, a)] -> ReadPrec a
readEnumeration constructors = parens (choose [(name, return value) | (name, value) <- constructors])

readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens (lexP >>= \case
  Symbol "-" -> lexP >>= \lexeme -> negate <$> convert lexeme
  lexeme -> convert lexeme)

readIntegral :: Num a => ReadPrec a
readIntegral = readNumber (\case
  Number number | Just n <- Lex.numberToInteger number -> return (fromInteger n)
  _ -> pfail)

-- | Input that is only a short run of digits, with or without a sign, needs no lexer.
readsIntegral :: Num a => Int -> ReadS a
readsIntegral context input = case input of
  '-' : digits@(_ : _) -> plain (-1) 0 digits
  _ : _ -> plain 1 0 input
  [] -> []
  where
    plain :: Num b => Int -> Int -> ReadS b
    plain !sign !n [] = let !value = fromIntegral (sign * n) in [(value, [])]
    plain sign n (c : cs) | c >= '0' && c <= '9' && n < 100000000000000 = plain sign (n * 10 + ord c - ord '0') cs
    plain _ _ _ = readPrec_to_S readIntegral context input

readFloating :: forall a. RealFloat a => ReadPrec a
readFloating = readNumber (\case
  Ident "NaN" -> return (0 / 0)
  Ident "Infinity" -> return (1 / 0)
  Number number -> return (maybe (1 / 0) fromRational (Lex.numberToRangedRational (floatRange (0 :: a)) number))
  _ -> pfail)

instance Read Int where
  readsPrec = readsIntegral
  readPrec = readIntegral

instance Read Word where
  readsPrec = readsIntegral
  readPrec = readIntegral

instance Read Integer where
  readsPrec = readsIntegral
  readPrec = readIntegral

instance Read Double where
  readPrec = readFloating

instance Read Float where
  readPrec = readFloating

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (prec 7 (liftM2 (%) (step readPrec) (expectP (Symbol "%") >> step readPrec)))

instance Read Char where
  readPrec = parens (lexP >>= \case Char c -> return c; _ -> pfail)
  readListPrec = parens (lexP >>= \case String text -> return text; _ -> pfail) +++ readListPrecDefault
  readList = readListDefault

instance Read Bool where
  readPrec = readEnumeration [("False", False), ("True", True)]

instance Read Ordering where
  readPrec = readEnumeration [("LT", LT), ("EQ", EQ), ("GT", GT)]

instance Read Lexeme where
  readPrec = lexP

instance Read a => Read (Maybe a) where
  readPrec = readEnumeration [("Nothing", Nothing)] +++ readApplied "Just" Just

instance Read a => Read [a] where
  readPrec = readListPrec

instance Read a => Read (NonEmpty a) where
  readPrec = parens (prec 5 (liftM2 (:|) (step readPrec) (expectP (Symbol ":|") >> step readPrec)))

instance Read () where
  readPrec = parens (paren (return ()))

-- | A component of a tuple other than the first.
later :: Read a => ReadPrec a
later = punctuation ',' >> readPrec

instance (Read a, Read b) => Read (a, b) where
  readPrec = parens (paren ((,) <$> readPrec <*> later))

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = parens (paren ((,,) <$> readPrec <*> later <*> later))

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = parens (paren ((,,,) <$> readPrec <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = parens (paren ((,,,,) <$> readPrec <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = parens (paren ((,,,,,) <$> readPrec <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readPrec = parens (paren ((,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h) where
  readPrec = parens (paren ((,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i)
  => Read (a, b, c, d, e, f, g, h, i) where
  readPrec = parens (paren ((,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j)
    => Read (a, b, c, d, e, f, g, h, i, j) where
  readPrec = parens (paren ((,,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k)
    => Read (a, b, c, d, e, f, g, h, i, j, k) where
  readPrec = parens (paren ((,,,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readPrec = parens (paren ((,,,,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readPrec = parens (paren ((,,,,,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l,
          Read m, Read n)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readPrec = parens (paren ((,,,,,,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later <*> later <*> later <*> later))

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l,
          Read m, Read n, Read o)
    => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readPrec = parens (paren ((,,,,,,,,,,,,,,) <$> readPrec <*> later <*> later <*> later <*> later <*> later <*> later
    <*> later <*> later <*> later <*> later <*> later <*> later <*> later <*> later))
