-- | What mtl brings of the old error monad: with it, @Either String@ is an 'Alternative'.
module Control.Monad.Trans.Error (Error (..), ErrorList (..)) where

import GHC.Base (Alternative (..), MonadPlus)
import GHC.IO.Exception (IOException)

class Error a where
  noMsg :: a
  strMsg :: String -> a
  noMsg = strMsg ""
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance ErrorList Char where
  listMsg = id

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance Error IOException where
  strMsg = userError

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  (<|>) = (<>)

instance Error e => MonadPlus (Either e)
