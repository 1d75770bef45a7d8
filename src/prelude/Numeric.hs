module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt
  , showFloat, showHFloat, floatToDigits, readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat
  , Floating (..)
  ) where

import GHC.Float
import GHC.Read (lexDigits)
import GHC.Show (intToDigit, showSigned)
import Text.ParserCombinators.ReadP (readP_to_S)
import qualified Text.Read.Lex as Lex

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n rest
  | base <= 1 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = errorWithoutStackTrace ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise = go n rest
  where
    go m later = case quotRem m base of
      (q, r) -> let !c = digit (fromIntegral r) in if q == 0 then c : later else go q (c : later)

showInt :: Integral a => a -> ShowS
showInt n rest
  | n < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n) rest

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex n = showIntAtBase 16 intToDigit n
showOct n = showIntAtBase 8 intToDigit n

showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat decimals x = showString (formatRealFloat FFExponent decimals x)
showFFloat decimals x = showString (formatRealFloat FFFixed decimals x)
showGFloat decimals x = showString (formatRealFloat FFGeneric decimals x)
showFFloatAlt decimals x = showString (formatRealFloatAlt FFFixed decimals True x)
showGFloatAlt decimals x = showString (formatRealFloatAlt FFGeneric decimals True x)

showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x || isInfinite x = showFloat x
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | x == 0 = showString "0x0p+0"
  | otherwise = showString "0x1" . showString (if null fraction then "" else '.' : fraction) . showChar 'p' . shows (power - 1)
  where
    (bits, power) = floatToDigits 2 x
    fraction = nibbles (drop 1 bits)
    nibbles [] = ""
    nibbles rest = intToDigit (sum (zipWith (*) [8, 4, 2, 1] rest)) : nibbles (drop 4 rest)

readSigned :: Real a => ReadS a -> ReadS a
readSigned readMagnitude = readParen False (\text -> magnitude text ++ negative text)
  where
    magnitude text = [(n, rest) | (token, rest) <- lex text, (n, "") <- readMagnitude token]
    negative text = [(negate n, rest) | ("-", afterSign) <- lex text, (n, rest) <- magnitude afterSign]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value = readP_to_S (Lex.readIntP base isValid value)

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readP_to_S Lex.readDecP
readOct = readP_to_S Lex.readOctP
readHex = readP_to_S Lex.readHexP

readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational (Lex.numberToRational n), rest) | (Lex.Number n, rest) <- readP_to_S Lex.lex text]
