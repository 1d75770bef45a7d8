{-# LANGUAGE NoImplicitPrelude #-}

-- | Haskell's lexemes, as @read@ sees them.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational
  , lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Data.Functor
import Data.Maybe
import Data.Tuple
import GHC.Base hiding (many)
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Unicode
import Hasklet.Derive ()
import Text.ParserCombinators.ReadP

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
  deriving (Eq, Show)

-- | A base and digits; or the digits before and after the point, and the exponent.
data Number = MkNumber Int [Int] | MkDecimal [Int] (Maybe [Int]) (Maybe Integer)
  deriving (Eq, Show)

numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (valueOf base digits)
numberToInteger (MkDecimal digits Nothing Nothing) = Just (valueOf 10 digits)
numberToInteger _ = Nothing

-- | The whole part, and the value of so many decimals.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed _ (MkNumber base digits) = Just (valueOf base digits, 0)
numberToFixed places (MkDecimal whole fraction Nothing) =
  Just (valueOf 10 whole, valueOf 10 (take (fromInteger places) (fromMaybe [] fraction ++ repeat 0)))
numberToFixed _ _ = Nothing

numberToRational :: Number -> Rational
numberToRational (MkNumber base digits) = valueOf base digits :% 1
numberToRational (MkDecimal whole fraction power)
  | scale >= 0 = (mantissa * 10 ^ scale) :% 1
  | otherwise = mantissa % 10 ^ negate scale
  where
    decimals = fromMaybe [] fraction
    mantissa = valueOf 10 (whole ++ decimals)
    scale = fromMaybe 0 power - toInteger (length decimals)

-- | Nothing for a number far above the range of exponents and zero for one far below, without computing a huge power.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (lowest, highest) (MkDecimal whole fraction (Just power))
  | all (== 0) digits || magnitude < toInteger lowest - 3 = Just 0
  | magnitude > toInteger highest + 3 = Nothing
  where
    digits = whole ++ fromMaybe [] fraction
    magnitude = power + toInteger (length whole - length (takeWhile (== 0) digits))
numberToRangedRational _ number = Just (numberToRational number)

-- | Long numbers are read by halves, which avoids a quadratic number of big multiplications.
valueOf :: Int -> [Int] -> Integer
valueOf base digits = go (length digits) digits
  where
    radix = toInteger base
    go n ds
      | n <= 40 = foldl' (\value d -> value * radix + toInteger d) 0 (take n ds)
      | otherwise = let low = n `quot` 2 in go (n - low) ds * radix ^ low + go low (drop (n - low) ds)

lex :: ReadP Lexeme
lex = skipSpaces >> look >>= token

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= \found -> if found == wanted then return () else pfail

hsLex :: ReadP String
hsLex = skipSpaces >> fst <$> gather lex

token :: String -> ReadP Lexeme
token [] = return EOF
token input@(c : _)
  | isDigit c = Number <$> number input
  | c == '\'' = Char <$> between get (char '\'') (characterExcept '\'')
  | c == '"' = get >> String <$> stringBody []
  | c `elem` ",;()[]{}`" = Punc [c] <$ get
  | isAlpha c || c == '_' = Ident <$> munch (\x -> isAlphaNum x || x == '_' || x == '\'')
  | otherwise = operator <$> munch1 isSymbolChar
  where
    operator text = if text `elem` reservedOperators then Punc text else Symbol text

reservedOperators :: [String]
reservedOperators = ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"]

isSymbolChar :: Char -> Bool
isSymbolChar c
  | c < '\x80' = c `elem` "!#$%&*+./<=>?@\\^|-~:"
  | otherwise = generalCategory c `elem` symbols
  where
    symbols = [MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol, DashPunctuation, OtherPunctuation, ConnectorPunctuation]

number :: String -> ReadP Number
number ('0' : mark : first : _)
  | Just base <- baseOf mark, digitValue first < base = get >> get >> MkNumber base <$> digitsIn base
number _ = liftM3 MkDecimal (digitsIn 10) (ifPresent fraction) (ifPresent power)
  where
    ifPresent part = fmap Just part <++ return Nothing
    fraction = char '.' >> digitsIn 10
    power = satisfy (\c -> c == 'e' || c == 'E') >> sign <*> (valueOf 10 <$> digitsIn 10)
    sign = (negate <$ char '-') <++ (id <$ char '+') <++ return id

baseOf :: Char -> Maybe Int
baseOf mark
  | mark == 'x' || mark == 'X' = Just 16
  | mark == 'o' || mark == 'O' = Just 8
  | otherwise = Nothing

-- | The value of a hexadecimal digit, and 16 for any other character.
digitValue :: Char -> Int
digitValue c
  | c >= '0' && c <= '9' = ord c - ord '0'
  | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
  | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
  | otherwise = 16

digitsIn :: Int -> ReadP [Int]
digitsIn base = map digitValue <$> munch1 (\c -> digitValue c < base)

stringBody :: String -> ReadP String
stringBody seen = look >>= \case
  '"' : _ -> reverse seen <$ get
  '\\' : '&' : _ -> get >> get >> stringBody seen
  '\\' : c : _ | isSpace c -> get >> skipSpaces >> char '\\' >> stringBody seen
  _ -> characterExcept '"' >>= \c -> stringBody (c : seen)

characterExcept :: Char -> ReadP Char
characterExcept quote = satisfy (/= quote) >>= unescape

lexChar :: ReadP Char
lexChar = (get >>= unescape) <* skipEmptyEscapes
  where
    skipEmptyEscapes = (string "\\&" >> skipEmptyEscapes) <++ return ()

unescape :: Char -> ReadP Char
unescape '\\' = look >>= \case
  c : _ | Just meant <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") -> meant <$ get
  '^' : c : _ | c >= '@' && c <= '_' -> unsafeChr (ord c - ord '@') <$ (get >> get)
  c : _ | isDigit c -> codePoint 10
  c : _ | Just base <- baseOf c -> get >> codePoint base
  -- SOH comes before SO in the table, so the longer name wins.
  _ -> foldr (\(name, c) others -> (c <$ string name) <++ others) pfail (("DEL", '\DEL') : zip asciiTab ['\NUL' ..])
  where
    codePoint base = digitsIn base >>= \digits ->
      let code = valueOf base digits in if code <= 0x10FFFF then return (unsafeChr (fromInteger code)) else pfail
unescape c = return c

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid value = foldl' (\n c -> n * base + fromIntegral (value c)) 0 <$> munch1 isValid

readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readOctP = readInBase 8
readDecP = readInBase 10
readHexP = readInBase 16

readInBase :: Num a => Int -> ReadP a
readInBase base = fromInteger . valueOf base <$> digitsIn base
