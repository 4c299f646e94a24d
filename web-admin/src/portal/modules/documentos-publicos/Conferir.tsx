import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { request, useQuery } from '@/shared/api';
import { Facts, Form, Loaded, Page, Section } from '@/shared/ui';
import { VerificarDocumento, type VerificarDocumentoQuery } from './documentos-publicos.generated';
import { Resultado } from './Resultado';

const AJUDA = [
  'Em uma certidão, o código de verificação fica ao lado do QR Code. Em uma guia, use os números acima do código de barras ou o Pix “copia e cola”.',
  'Compare o que aparece aqui com o papel. Se algo for diferente, não pague nem aceite o documento.',
];

const CORES = { VALIDO: 'green', SEM_VALIDADE: 'yellow', DESCONHECIDO: 'red' } as const;

function Veredito({ verificarDocumento: { veredito, titulo, explicacao, dados, exemplo } }: VerificarDocumentoQuery) {
  return (
    <Resultado cor={CORES[veredito]} titulo={titulo} explicacao={explicacao}>
      {dados.length > 0 && (
        <>
          <Facts items={dados.map(({ rotulo, valor }) => ({ label: rotulo, value: valor, wide: valor.length > 16 }))} />
          {exemplo && (
            <Text size="sm" c="dimmed">
              Este documento foi emitido com valores de exemplo.
            </Text>
          )}
        </>
      )}
    </Resultado>
  );
}

/** Where a certidão's QR code leads. */
function PeloEndereco({ codigo }: { codigo: string }) {
  return <Loaded query={useQuery(VerificarDocumento, { codigo })}>{(resposta) => <Veredito {...resposta} />}</Loaded>;
}

export default function Conferir() {
  const [doEndereco, setDoEndereco] = useState(useParams().codigo);
  const [resposta, setResposta] = useState<VerificarDocumentoQuery>();
  // A verdict must never stand beside a code that it is not about.
  const limpar = () => {
    setDoEndereco(undefined);
    setResposta(undefined);
  };
  const form = useForm({ initialValues: { codigo: '' }, onValuesChange: limpar });

  async function conferir({ codigo }: typeof form.values) {
    const nova = await request(VerificarDocumento, { codigo });
    if (form.getValues().codigo === codigo) setResposta(nova);
  }

  return (
    <Coluna>
      <Page title="Conferir um documento" help={AJUDA}>
        {doEndereco && <PeloEndereco codigo={doEndereco} />}
        <Section>
          <Form form={form} submit="Conferir" onSubmit={conferir}>
            <TextInput
              label={doEndereco ? 'Código de outro documento' : 'Código do documento'}
              description={
                !form.errors.codigo &&
                'O código de uma certidão, a linha digitável de uma guia ou um Pix “copia e cola”.'
              }
              required
              withAsterisk={false}
              autoComplete="off"
              autoCapitalize="characters"
              spellCheck={false}
              {...form.getInputProps('codigo')}
            />
          </Form>
        </Section>
        {resposta && <Veredito {...resposta} />}
      </Page>
    </Coluna>
  );
}
