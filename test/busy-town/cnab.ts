import { convenioDeBoleto } from '../boletos.js';
import { BancoCnab } from '../cnab.js';

export default async function (town) {
  const banco = new BancoCnab(town, await convenioDeBoleto(town, '756', { emite: false }));
  await banco.responder(['tarifa', { nossoNumero: '0000001', valor: 0n }, { tarifa: 150n }]);
}
