import { CONTAS_DE_EXEMPLO } from '../core/formats/boleto/index.js';
import { escreverRetornoCnab, lerCnab } from '../core/formats/cnab/index.js';
import { BENEFICIARIO } from './boletos.js';

/** The bank's side of a boleto convênio: it reads the town's remessas and writes returns. */
export class BancoCnab {
  nsa = 0;
  data = '2025-04-10';

  constructor(town, convenio, largura = 240) {
    Object.assign(this, { town, convenio, largura });
  }

  /** Has the town make its next remessa, and gives that file as the bank reads it. */
  async remessa() {
    const { remessa } = await this.town.run(
      'gerarRemessa',
      { convenioId: this.convenio.id },
      'remessa { remessas { arquivo { url } } }',
    );
    return lerCnab(await this.town.download(remessa.remessas[0].arquivo.url))[0];
  }

  /** The next return. Each event is `[tipo, título, more]`. */
  retorno(...eventos) {
    return escreverRetornoCnab({
      largura: this.largura,
      conta: CONTAS_DE_EXEMPLO.find(({ banco }) => banco === this.convenio.banco),
      beneficiario: { nome: BENEFICIARIO.nome, documento: BENEFICIARIO.cnpj },
      nsa: ++this.nsa,
      data: this.data,
      ocorrencias: eventos.map(([tipo, { nossoNumero, valor }, mais]) => ({ tipo, nossoNumero, valor, ...mais })),
    });
  }

  responder(...eventos) {
    return this.town.baixar(this.retorno(...eventos));
  }
}
