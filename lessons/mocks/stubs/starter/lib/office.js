// This plays a company's calendar and mail server. Leave it as it is.
export const realOffice = {
  daysLeft(taskName) {
    console.log(`REAL OFFICE: looking up "${taskName}"`);
    return new Date().getDate() % 10;
  },

  send(to, message) {
    console.log(`REAL OFFICE: email to ${to}: ${message}`);
  },
};
