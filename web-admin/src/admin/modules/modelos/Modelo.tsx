import { Alert, Tabs } from '@mantine/core';
import { useParams } from 'react-router';
import { useQuery } from '@/shared/api';
import { Loaded, Page, Status, useParam } from '@/shared/ui';
import { Emitidos } from './Emitidos';
import { VerModelo, type ModeloAbertoFragment } from './modelos.generated';
import { situacaoDoModelo } from './palavras';
import { Texto } from './Texto';
import { useRascunho } from './use-rascunho';
import { Versoes } from './Versoes';

const AJUDA = [
  'Escreva como em um editor de textos. Em “Inserir campo”, escolha o dado que muda de um documento para outro: ele aparece entre chaves, como {{ municipio }}. O campo de uma tabela imprime a tabela inteira.',
  'Para um trecho sair só quando um campo estiver preenchido, selecione-o e escolha o campo em “Só imprimir a seleção se houver”.',
  'O timbre, o número da página, a assinatura e o código de verificação entram sozinhos. Um texto sem algum dos campos que a lei exige não é salvo.',
];

const ABAS = { texto: 'Texto', versoes: 'Versões', emitidos: 'Emitidos' };

function Abas({ modelo }: { modelo: ModeloAbertoFragment }) {
  const rascunho = useRascunho(modelo);
  const [aba, escolher] = useParam('aba', 'texto', (dada) => Object.hasOwn(ABAS, dada));
  return (
    <Tabs value={aba} onChange={escolher} keepMounted={false}>
      <Tabs.List mb="md">
        {Object.entries(ABAS).map(([valor, rotulo]) => (
          <Tabs.Tab key={valor} value={valor}>
            {rotulo}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value="texto">
        <Texto modelo={modelo} rascunho={rascunho} />
      </Tabs.Panel>
      <Tabs.Panel value="versoes">
        <Versoes modelo={modelo} rascunho={rascunho} />
      </Tabs.Panel>
      <Tabs.Panel value="emitidos">
        <Emitidos tipo={modelo.tipo} />
      </Tabs.Panel>
    </Tabs>
  );
}

export default function Modelo() {
  const { tipo = '' } = useParams();
  const query = useQuery(VerModelo, { tipo });
  const aberto = query.data?.modelo;
  return (
    <Page
      title={aberto?.nome ?? 'Modelo de documento'}
      subtitle={aberto && <Status of={situacaoDoModelo(aberto)} />}
      back={{ to: '/modelos', label: 'Modelos de documentos' }}
      help={AJUDA}
    >
      {aberto?.defeito && (
        <Alert color="red" title="Este documento não é emitido até o texto ser corrigido">
          {aberto.defeito}
        </Alert>
      )}
      <Loaded query={query}>{({ modelo }) => <Abas key={tipo} modelo={modelo} />}</Loaded>
    </Page>
  );
}
