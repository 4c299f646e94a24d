import { date } from '@/shared/format';
import { DataTable, Section, statusColumn, type Standing } from '@/shared/ui';
import type { LigacaoNacionalFragment } from './adn.generated';
import { AMBIENTES } from './palavras';

function servicosDe(ligacao: LigacaoNacionalFragment) {
  const linha = (servico: string, nome: string, endereco: string | null | undefined) => {
    const { respondeuEm, erro } = ligacao.servicos.find((um) => um.servico === servico) ?? {};
    if (!ligacao.ativa || !endereco)
      return { nome, respondeuEm, erro: null, situacao: ['Desligado', 'gray'] as Standing };
    const semFalha: Standing = respondeuEm ? ['Em dia', 'green'] : ['Ainda não usado', 'blue'];
    return { nome, respondeuEm, erro, situacao: erro ? (['Com falha', 'red'] as Standing) : semFalha };
  };
  return [
    linha('ENVIO', `Enviar as notas de ${date(ligacao.compartilharDesde)} em diante`, ligacao.enderecoDaRecepcao),
    linha(
      'BUSCA',
      `Buscar as notas de fora, de ${date(ligacao.escriturarDesde)} em diante`,
      ligacao.enderecoDaDistribuicao,
    ),
    linha('CADASTRO', 'Enviar o cadastro ao CNC', ligacao.enderecoDoCnc),
  ];
}

export function Ligacao({ ligacao }: { ligacao: LigacaoNacionalFragment }) {
  return (
    <Section title="Ligação" description={`Ambiente: ${AMBIENTES[ligacao.ambiente]}.`}>
      <DataTable
        label="Serviços"
        rows={servicosDe(ligacao)}
        columns={[
          { label: 'Serviço', value: ({ nome }) => nome },
          statusColumn<ReturnType<typeof servicosDe>[number]>('Situação', ({ situacao }) => situacao),
          { label: 'Última resposta', kind: 'instant', value: ({ respondeuEm }) => respondeuEm },
          { label: 'Falha', value: ({ erro }) => erro },
        ]}
        empty={null}
      />
    </Section>
  );
}
