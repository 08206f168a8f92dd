const SERVER = 'https://holidays.example.com';

export async function fetchHolidays(country, year, limitMs = 5000) {
  try {
    const response = await fetch(`${SERVER}/${year}/${country}`, {
      signal: AbortSignal.timeout(limitMs),
    });
    if (!response.ok) {
      throw new Error(`The server answered ${response.status}`);
    }
    const holidays = await response.json();
    return holidays.map((holiday) => holiday.date);
  } catch (error) {
    if (error.name !== 'TimeoutError') throw error;
    throw new Error('The request timed out', { cause: error });
  }
}
