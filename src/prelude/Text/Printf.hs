{-# LANGUAGE GADTs #-}

module Text.Printf
  ( printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), IsChar (..), FieldFormatter, FieldFormat (..)
  , FormatAdjustment (..), FormatSign (..), vFmt, ModifierParser, FormatParse (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import GHC.Char (chr)
import GHC.Float (FFFormat (..), formatRealFloatAlt)
import GHC.Int
import GHC.Num.Natural
import GHC.Show (intToDigit)
import GHC.Unicode (isDigit, isUpper, toLower, toUpper)
import GHC.Word
import Numeric (showIntAtBase)
import System.IO (Handle, hPutStr)

printf :: PrintfType r => String -> r
printf format = collect format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = collectFor handle format []

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

-- | The arguments are gathered last first.
class PrintfType t where
  collect :: String -> [Argument] -> t

instance IsChar c => PrintfType [c] where
  collect format arguments = map fromChar (render format (reverse arguments))

instance (a ~ ()) => PrintfType (IO a) where
  collect format arguments = putStr (render format (reverse arguments))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format arguments x = collect format (argument x : arguments)

class HPrintfType t where
  collectFor :: Handle -> String -> [Argument] -> t

instance (a ~ ()) => HPrintfType (IO a) where
  collectFor handle format arguments = hPutStr handle (render format (reverse arguments))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle format arguments x = collectFor handle format (argument x : arguments)

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

type FieldFormatter = FieldFormat -> ShowS

type ModifierParser = String -> FormatParse

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

class PrintfArg a where
  {-# MINIMAL formatArg #-}
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ = afterModifiers ""

instance IsChar c => PrintfArg [c] where formatArg = formatString
instance PrintfArg Double where formatArg = formatRealFloat
instance PrintfArg Float where formatArg = formatRealFloat
instance PrintfArg Char where {formatArg = formatChar; parseFormat = parseSize}
instance PrintfArg Integer where {formatArg = formatInteger; parseFormat = parseSize}
instance PrintfArg Natural where {formatArg = formatInteger . toInteger; parseFormat = parseSize}
instance PrintfArg Int where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Int8 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Int16 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Int32 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Int64 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Word where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Word8 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Word16 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Word32 where {formatArg = formatInt; parseFormat = parseSize}
instance PrintfArg Word64 where {formatArg = formatInt; parseFormat = parseSize}

afterModifiers :: String -> ModifierParser
afterModifiers modifiers (c : rest) = FormatParse modifiers c rest
afterModifiers _ [] = errorShortFormat

-- | C's length modifiers, longest first, with their sizes in bits.
sizes :: [(String, Int)]
sizes = [("hh", 8), ("ll", 64), ("h", 16), ("l", 32), ("L", 64)]

parseSize :: a -> ModifierParser
parseSize _ text = case [name | (name, _) <- sizes, take (length name) text == name] of
  name : _ -> afterModifiers name (drop (length name) text)
  [] -> afterModifiers "" text

render :: String -> [Argument] -> String
render "" [] = ""
render "" _ = errorShortFormat
render ('%' : '%' : rest) arguments = '%' : render rest arguments
render ('%' : rest) arguments = renderField rest arguments
render (c : rest) arguments = c : render rest arguments

renderField :: String -> [Argument] -> String
renderField text arguments = case remaining of
  [] -> errorMissingArgument
  Argument parse formatter : others -> case parse afterPrecision of
    FormatParse modifiers c rest ->
      formatter (FieldFormat (abs <$> width) precision adjustment sign ('#' `elem` flags) modifiers c) (render rest others)
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") text
    (width, afterWidth, widthTaken) = number afterFlags arguments
    (precision, afterPrecision, remaining) = case afterWidth of
      '.' : digits -> case number digits widthTaken of (n, rest, others) -> (Just (maybe 0 id n), rest, others)
      _ -> (Nothing, afterWidth, widthTaken)
    adjustment
      | '-' `elem` flags || any (< 0) width = Just LeftAdjust
      | '0' `elem` flags = Just ZeroPad
      | otherwise = Nothing
    sign
      | '+' `elem` flags = Just SignPlus
      | ' ' `elem` flags = Just SignSpace
      | otherwise = Nothing

-- | A width or precision, which a star takes from the arguments.
number :: String -> [Argument] -> (Maybe Int, String, [Argument])
number ('*' : _) [] = errorMissingArgument
number ('*' : rest) (Argument _ formatter : others) =
  (Just (read (formatter (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
number text arguments = case span isDigit text of
  (digits, rest) -> (if null digits then Nothing else Just (read digits), rest, arguments)

vFmt :: Char -> FieldFormat -> FieldFormat
vFmt c format = if fmtChar format == 'v' then format {fmtChar = c} else format

-- | Zeros go between the prefix and the body.
padded :: FieldFormat -> String -> String -> ShowS
padded format prefix body rest = case fmtAdjust format of
  Nothing -> fill ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ fill ' ' ++ rest
  Just ZeroPad -> prefix ++ fill '0' ++ body ++ rest
  where
    fill = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth format))

signOf :: FieldFormat -> Bool -> String
signOf _ True = "-"
signOf format False = case fmtSign format of
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

formatString :: IsChar a => [a] -> FieldFormatter
formatString text format = case fmtChar (vFmt 's' format) of
  's' -> padded format "" (maybe id take (fmtPrecision format) (map toChar text))
  other -> errorBadFormat other

formatChar :: Char -> FieldFormatter
formatChar c format = formatInt (fromEnum c) (vFmt 'c' format)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n format = formatWhole (Just (-2 * least)) (toInteger n) (vFmt (if least == 0 then 'u' else 'd') format)
  where
    least = toInteger (minBound `asTypeOf` n)

formatInteger :: Integer -> FieldFormatter
formatInteger n format = formatWhole Nothing n (vFmt 'd' format)

-- | The modulus is what makes a negative number unsigned.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole modulus n format = case fmtChar format of
  c | c == 'd' || c == 'i' -> withPrecision (signOf format (n < 0)) (show (abs n))
  'u' -> withPrecision "" (show unsigned)
  'x' -> withPrecision (marked "0x") (inBase 16)
  'X' -> withPrecision (marked "0X") (map toUpper (inBase 16))
  'b' -> withPrecision (marked "0b") (inBase 2)
  'o' -> withPrecision (marked "0") (inBase 8)
  'c'
    | n >= 0 && n <= 0x10ffff && null (fmtPrecision format) && null (fmtModifiers format) ->
        padded format "" [chr (fromInteger n)]
    | otherwise -> perror "illegal char conversion"
  other -> errorBadFormat other
  where
    unsigned
      | n >= 0 = n
      | null (fmtModifiers format) = maybe errorBadArgument (n +) modulus
      | otherwise = maybe (perror "unknown format modifier") (\bits -> n + 2 ^ bits) (lookup (fmtModifiers format) sizes)
    inBase base = showIntAtBase base intToDigit unsigned ""
    marked prefix = if fmtAlternate format && n /= 0 then prefix else ""
    withPrecision prefix digits = case fmtPrecision format of
      Nothing -> padded format prefix digits
      Just least ->
        let body = if least == 0 && n == 0 then "" else replicate (least - length digits) '0' ++ digits
         in padded format {fmtAdjust = withoutZeros (fmtAdjust format)} prefix body
    withoutZeros (Just ZeroPad) = Nothing
    withoutZeros other = other

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x format = case lookup (toLower c) [('f', FFFixed), ('e', FFExponent), ('g', FFGeneric)] of
  Nothing -> errorBadFormat c
  Just notation -> case cased (formatRealFloatAlt notation (fmtPrecision format) (fmtAlternate format) x) of
    '-' : digits -> padded format (signOf format True) digits
    digits -> padded format (signOf format False) digits
  where
    c = fmtChar (vFmt 'g' format)
    cased = if isUpper c then map toUpper else id

perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

errorBadFormat :: Char -> a
errorBadFormat c = perror ("bad formatting char " ++ show c)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
