/** An older commit may lack a class, a call or an option, and then gets no figure. */
export function unlessLacking<T>(action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}
