{-# LANGUAGE NoImplicitPrelude #-}

module GHC.IO.Handle.Types where

import GHC.Base
import GHC.IO (FilePath)
import GHC.IO.IOMode
import GHC.Read (Read)
import GHC.Show
import Hasklet.Derive ()
import Hasklet.DeriveRead ()
import Hasklet.Prim

-- | The runtime's buffered stream or file.
data Channel#

data Handle = Handle {handleName :: FilePath, handleMode :: IOMode, channel :: !Channel#, settingsRef :: !(Ref# Settings)}

instance Eq Handle where
  left == right = sameRef# (settingsRef left) (settingsRef right)

instance Show Handle where
  show handle = "{handle: " ++ handleName handle ++ "}"

data Settings = Settings
  { openness :: !Openness
  , buffering :: !BufferMode
  , encoding :: !(Maybe TextEncoding)
  , newlines :: !NewlineMode
  , echoes :: !Bool
  }

-- | A handle is semi-closed while its contents are being read lazily.
data Openness = Open | SemiClosed | Closed

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Show, Read)

data Newline = LF | CRLF deriving (Eq, Ord, Show, Read)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline} deriving (Eq, Ord, Show, Read)

-- | A name, and the number that the runtime knows the encoding by.
data TextEncoding = TextEncoding String Int

instance Show TextEncoding where
  show (TextEncoding name _) = name

utf8, latin1, char8, ascii, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le :: TextEncoding
utf8 = TextEncoding "UTF-8" 0
latin1 = TextEncoding "ISO-8859-1" 1
char8 = TextEncoding "ISO-8859-1" 2
ascii = TextEncoding "ASCII" 3
utf8_bom = TextEncoding "UTF-8BOM" 4
utf16 = TextEncoding "UTF-16" 5
utf16be = TextEncoding "UTF-16BE" 6
utf16le = TextEncoding "UTF-16LE" 7
utf32 = TextEncoding "UTF-32" 8
utf32be = TextEncoding "UTF-32BE" 9
utf32le = TextEncoding "UTF-32LE" 10

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation, nativeNewlineMode, universalNewlineMode :: NewlineMode
noNewlineTranslation = NewlineMode LF LF
nativeNewlineMode = NewlineMode nativeNewline nativeNewline
universalNewlineMode = NewlineMode CRLF nativeNewline
