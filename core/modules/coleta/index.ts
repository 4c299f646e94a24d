import { shown, sql, type Module } from '../../platform/index.js';
import { coletaMigration } from './coleta.migration.js';
import { coletarRetornos } from './coletar.js';
import { ALTERAR_FONTES, TIPOS } from './fonte.js';
import { ArquivosColetadosResolver, FontesResolver } from './fontes.resolver.js';
import { LacunasResolver } from './lacunas.resolver.js';

export { salvarFonte } from './salvar-fonte.js';

/** Returns that arrive with nobody present, and those that fail to arrive. */
export const coleta: Module = {
  title: 'Pagamentos',
  migrations: [coletaMigration],
  resolvers: [FontesResolver, ArquivosColetadosResolver, LacunasResolver],
  permissions: [{ codigo: ALTERAR_FONTES, descricao: 'Dizer onde buscar os retornos: pastas e SFTP', papeis: [] }],
  routines: [coletarRetornos],
  vocabulary: {
    acts: {
      salvarFonteDeRetornos: 'Cadastro ou alteração de fonte de retornos',
      visitarFonteDeRetornos: 'Pedido de visita a uma fonte de retornos',
      avisarDaColeta: 'Aviso da coleta de retornos',
      justificarLacuna: 'Justificativa de retorno que falta',
    },
    records: {
      fonte_de_retornos: {
        label: 'Fonte de retornos',
        name: shown.nameIn('fonte_de_retornos', sql`nome`),
        fields: {
          nome: ['Nome', shown.text],
          tipo: ['Onde fica', shown.option(TIPOS)],
          pasta: ['Pasta', shown.text],
          servidor: ['Servidor', shown.text],
          porta: 'Porta',
          usuario: ['Usuário', shown.text],
          chaveDoServidor: 'Chave do servidor',
          credencialTrocada: 'Senha ou chave trocada',
          intervaloEmMinutos: 'Intervalo, em minutos',
          avisar: 'Avisar',
          ativa: 'Ativa',
        },
      },
      lacuna_justificada: { label: 'Retorno que não virá', fields: { lacuna: 'Lacuna' } },
    },
  },
};
