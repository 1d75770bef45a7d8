{-# LANGUAGE NoImplicitPrelude #-}

-- | What derived Read instances call. A parser starts from a constructor, and each step applies it to one more field.
-- The steps are not inlined: that would make a large type slow to compile, and its parser no faster.
module Hasklet.DeriveRead where

import GHC.Base
import GHC.Read
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))

-- | A name as a constructor or a label is written: alone, or an operator in parentheses.
prefixName :: Lexeme -> ReadPrec ()
prefixName name@(Symbol _) = expectP (Punc "(") >> expectP name >> expectP (Punc ")")
prefixName name = expectP name

readName :: Lexeme -> a -> ReadPrec a
readName name constructor = prefixName name >> return constructor
{-# NOINLINE readName #-}

readArgument :: Read a => ReadPrec (a -> b) -> ReadPrec b
readArgument before = before <*> step readPrec
{-# NOINLINE readArgument #-}

readInfix :: (Read a, Read b) => Lexeme -> (a -> b -> c) -> ReadPrec c
readInfix name constructor = readArgument (readArgument (return constructor) <* operator name)
  where
    operator (Symbol _) = expectP name
    operator _ = expectP (Punc "`") >> expectP name >> expectP (Punc "`")
{-# NOINLINE readInfix #-}

-- | A field of a record, after the opening brace or a comma.
readLabelled :: Read a => String -> Lexeme -> ReadPrec (a -> b) -> ReadPrec b
readLabelled mark label before = before <*> (expectP (Punc mark) >> prefixName label >> expectP (Punc "=") >> reset readPrec)
{-# NOINLINE readLabelled #-}

closeRecord :: ReadPrec a -> ReadPrec a
closeRecord before = before <* expectP (Punc "}")
{-# NOINLINE closeRecord #-}

-- | Takes the constructors without fields, and the precedence and parser of each of the others.
readConstructors :: [(String, a)] -> [(Int, ReadPrec a)] -> ReadPrec a
readConstructors nullary others =
  parens (choice (choose [(name, return value) | (name, value) <- nullary] : [prec level parser | (level, parser) <- others]))
{-# NOINLINE readConstructors #-}
